package dev.jyew.e2e.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Jdks;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class JdkManualTest {
    private static final String PAGE = "docs/jdk.md";

    @Test
    void thePageSaysWhatTheLibraryHasAndWhereItDiffers() throws IOException {
        Sandbox root = new Sandbox(Running.ROOT);
        String generated = Differential.runMain(Jdks.between(17, 17), Running.ROOT, JdkManual.class);
        String expected = root.read(PAGE)
                        .split(Pattern.quote(generated.lines().findFirst().orElseThrow()))[0]
                + generated;
        if (System.getProperty("record") != null) {
            root.write(PAGE, expected);
        }

        assertThat(root.read(PAGE))
                .as("Run this test with -Drecord to update the page")
                .isEqualTo(expected);
    }
}
