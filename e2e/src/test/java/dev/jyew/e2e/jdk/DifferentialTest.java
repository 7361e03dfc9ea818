package dev.jyew.e2e.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Engine;
import dev.jyew.e2e.Jdks;
import dev.jyew.e2e.jdk.Differential.Build;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The same code gives the same results on the JVM and in each kind of build. {@code -Djdk.classes=PATTERN} runs a part. */
@Timeout(value = 20, unit = TimeUnit.MINUTES)
class DifferentialTest {
    private static final String CLASSES = System.getProperty("jdk.classes", ".");

    @TempDir
    Path temp;

    private static void agree(Differential suite, Build build, String... zones) {
        agree(suite.compare(build, zones), build);
    }

    private static void agree(Map<String, String> differences, Object where) {
        StringBuilder report = new StringBuilder();
        differences.forEach(
                (name, difference) -> report.append(name).append(difference).append('\n'));
        assertThat(report.toString())
                .as("What differs from the JVM in %s", where)
                .isEmpty();
    }

    @Test
    void everythingOfJava17() throws IOException {
        try (Differential suite = new Differential(Jdks.between(17, 17), temp, CLASSES, "")) {
            agree(suite, Build.LIVE, "Australia/Sydney");
            agree(suite, Build.DEVELOPMENT, "Asia/Tokyo");
            agree(suite, Build.RELEASE, "Europe/Paris");
            if (Engine.FIREFOX.isAvailable()) {
                agree(suite.compareInFirefox("Europe/Paris"), Engine.FIREFOX);
            }
            agree(suite, Build.JAVASCRIPT, "America/New_York");
        }
    }

    @Test
    void whatLaterVersionsAdd() throws IOException {
        String older = Differential.runMain(Jdks.between(17, 17), temp, BrowserApi.class);
        try (Differential suite =
                new Differential(Jdks.between(21, Integer.MAX_VALUE), temp, "^java\\.|Language|Java21", older)) {
            for (Build build : Build.values()) {
                agree(suite, build, "UTC");
            }
        }
    }
}
