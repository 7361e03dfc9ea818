package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which edits make a backend start again. */
class JvmCompilerTest {
    @TempDir
    Path root;

    private void component(String name, String expression) throws IOException {
        Files.writeString(
                root.resolve(name + ".java"),
                "package ui; public record " + name
                        + "() implements dev.jyew.Component { public record Prices() {} public dev.jyew.Html view() { return dev.jyew.Jyew.html(\"<b>{"
                        + expression + "}</b>\"); } }");
    }

    @Test
    void onlyAComponentThatTheProgramLeadsToChangesItsShape() throws IOException {
        Files.writeString(
                root.resolve("Main.java"), "class Main { public static void main(String[] a) { new ui.Page(); } }");
        component("Page", "new Row()");
        component("Row", "1");
        component("Unused", "1");
        try (JvmCompiler compiler = new JvmCompiler(new Project(List.of(root), Snippet.CLASS_PATH))) {
            String shape = compiler.compile().shape();

            component("Unused", "1 + 1");
            assertThat(compiler.compile().shape()).isEqualTo(shape);

            component("Row", "1 + 1");
            assertThat(compiler.compile().shape()).isNotEqualTo(shape);
        }
    }

    @Test
    void aComponentThatOnlyTheStarterWouldRenderDoesNot() throws IOException {
        Files.writeString(root.resolve("Main.java"), """
                import ui.Mail.Prices;
                import ui.Page;
                class Main {
                    interface RenderedApp { dev.jyew.Html app(); }
                    RenderedApp pages() { return Page::new; }
                    public static void main(String[] a) { new Prices(); }
                }""");
        component("Page", "1");
        component("Mail", "1");
        try (JvmCompiler compiler = new JvmCompiler(new Project(List.of(root), Snippet.CLASS_PATH))) {
            String shape = compiler.compile().shape();

            component("Page", "1 + 1");
            assertThat(compiler.compile().shape()).isEqualTo(shape);
            component("Mail", "1 + 1");
            assertThat(compiler.compile().shape()).isNotEqualTo(shape);
        }
    }
}
