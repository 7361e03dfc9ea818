package dev.jyew.bundler.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.expander.report.Failure;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditorLinkTest {
    @TempDir
    Path temp;

    private String link(String toml, Map<String, String> environment) {
        return EditorLink.of(
                Settings.load(new Sandbox(temp.resolve("app"))
                                .write("Trunk.toml", toml)
                                .directory())
                        .values(),
                temp.resolve("app"),
                environment);
    }

    @Test
    void theSettingBeatsTheTerminalWhichBeatsTheProjectsFiles() {
        assertThat(link("", Map.of())).isEqualTo("vscode://file/{file}:{line}:{column}");
        assertThat(link("", Map.of("TERMINAL_EMULATOR", "JetBrains-JediTerm"))).startsWith("idea:");
        new Sandbox(temp).write(".idea/misc.xml", "");
        assertThat(link("", Map.of())).startsWith("idea:");
        assertThat(link("", Map.of("TERM_PROGRAM", "zed"))).startsWith("zed:");
        assertThat(link("jyew.editor = 'mine://{file}'", Map.of("TERM_PROGRAM", "zed")))
                .isEqualTo("mine://{file}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"notepad", "mine://nothing", "JavaScript://%0Aalert(1)//{file}"})
    void anUnknownEditorIsAnErrorAtItsLine(String editor) {
        assertThatThrownBy(() -> link("\njyew.editor = '" + editor + "'", Map.of()))
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.render(temp)).contains("Trunk.toml:2", "vscode, "));
    }
}
