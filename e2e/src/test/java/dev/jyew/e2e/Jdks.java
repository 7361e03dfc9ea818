package dev.jyew.e2e;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The JDKs that are installed beside the one that runs the tests. */
public final class Jdks {
    public static final Path OWN = Path.of(System.getProperty("java.home"));

    private Jdks() {}

    /** The one that NEWEST_JDK names, or else the newest of those. */
    public static Path newest() throws IOException {
        if (System.getenv("NEWEST_JDK") != null) {
            return Path.of(System.getenv("NEWEST_JDK"));
        }
        try (Stream<Path> all = Files.list(OWN.getParent())) {
            return all.filter(Jdks::isJdk)
                    .max(Comparator.comparingInt(Jdks::versionOf))
                    .orElse(OWN);
        }
    }

    /** A test that needs a JDK which is not installed is skipped, except in CI. */
    public static Path between(int oldest, int newest) throws IOException {
        try (Stream<Path> beside = Files.list(OWN.getParent())) {
            Optional<Path> found = Stream.concat(
                            Stream.ofNullable(System.getenv("NEWEST_JDK")).map(Path::of), beside)
                    .filter(home -> isJdk(home) && versionOf(home) >= oldest && versionOf(home) <= newest)
                    .max(Comparator.comparingInt(Jdks::versionOf));
            assumeTrue(found.isPresent() || System.getenv("CI") != null, "No JDK " + oldest + " is installed.");
            return found.orElseThrow();
        }
    }

    private static boolean isJdk(Path home) {
        return Files.exists(home.resolve("release")) && Files.exists(home.resolve("bin/javac"));
    }

    public static int versionOf(Path home) {
        return Integer.parseInt(new Sandbox(home).read("release").replaceAll("(?s).*JAVA_VERSION=\"(\\d+).*", "$1"));
    }
}
