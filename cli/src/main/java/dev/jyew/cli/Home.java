package dev.jyew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.expander.framework.FrameworkVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** The jyew installation, which holds the project templates and the artifacts that apps depend on. */
final class Home {
    private Home() {}

    /**
     * The installation directory: the parent of the directory with jyew's jars, unless the system property
     * {@code jyew.home} is set.
     */
    static Path directory() {
        String named = System.getProperty("jyew.home");
        if (named != null) {
            return Path.of(named);
        }
        try {
            return Path.of(Home.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolve("../..")
                    .normalize();
        } catch (URISyntaxException error) {
            throw new IllegalStateException(error);
        }
    }

    /** The directory of the jars and poms that projects need. */
    static Path carriedJars() {
        return directory().resolve("carried");
    }

    static String version() {
        return FrameworkVersion.CARRIED;
    }

    static String resource(String name) {
        try (InputStream in = requireNonNull(Home.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
