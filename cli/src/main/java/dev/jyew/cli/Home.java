package dev.jyew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.expander.framework.FrameworkVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** What jyew comes with, beside its own jars: templates, and the artifacts that apps depend on. */
final class Home {
    private Home() {}

    /** The directory above that of the jars, unless the property {@code jyew.home} names another. */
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
