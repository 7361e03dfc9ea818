package dev.jyew.expander.javac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CompilerSettingsTest {
    @Test
    void anExportIsKeptInEitherOfItsForms() {
        List<String> arguments =
                List.of("--add-exports", "a/b=ALL-UNNAMED", "-Werror", "--add-exports=c/d=ALL-UNNAMED");

        assertThat(new CompilerSettings(arguments, List.of(), List.of(), List.of()).options())
                .containsExactly("--add-exports=a/b=ALL-UNNAMED", "--add-exports=c/d=ALL-UNNAMED");
    }
}
