package dev.jyew.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectEnvTest {
    @Test
    void onlyPlainValuesOfTheDevelopmentTableAreRead(@TempDir Path project) throws IOException {
        Files.writeString(project.resolve("Trunk.toml"), """
                \uFEFF[jyew.env] # For the page.
                URL = "http://a/#b" # Local.
                PATH='c:\\dé'
                SIZE = 20
                ESCAPED = "a\\tb"
                [jyew.env.release]
                URL = "https://example.org"
                """.replace("\n", "\r\n"));
        assertThat(ProjectEnv.above(project.resolve("shared")))
                .isEqualTo(Map.of("URL", "http://a/#b", "PATH", "c:\\dé", "SIZE", "20"));
    }
}
