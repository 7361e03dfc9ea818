package dev.jyew.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code jyew editor}, and the language server in a real editor. */
@DisabledOnOs(OS.WINDOWS)
class EditorsTest {
    private static final String LAUNCHER =
            Running.ROOT.resolve("cli/target/jyew/bin/jyew").toString();

    @TempDir
    Path temp;

    private Map<String, String> home() {
        return Stream.of("CONFIG", "DATA", "STATE", "CACHE")
                .collect(Collectors.toMap(
                        kind -> "XDG_" + kind + "_HOME",
                        kind -> temp.resolve("my " + kind).toString()));
    }

    private Running editor(String name) {
        Map<String, String> environment = new HashMap<>(home());
        environment.put("PATH", temp.toString());
        return Running.jyew(temp, environment, List.of(), "editor", name);
    }

    @Test
    void neovimCompletesShowsAMistakeAndRenamesAcrossJavaAndTemplates() {
        String neovim = System.getenv("NEOVIM");
        assumeTrue(neovim != null || System.getenv("CI") != null, "The variable NEOVIM names no Neovim.");
        Sandbox app = Sandbox.copyOf("templates/router", temp.resolve("tea shop"));
        String test = "src/test/java/app/TeaTest.java";
        app.write(test, """
                package app;
                class TeaTest {
                    @org.junit.jupiter.api.Test
                    void hasItsName() {
                        org.junit.jupiter.api.Assertions.assertEquals("a", org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> new Tea(1, "a", 2, "")).name());
                    }
                }
                """);
        editor("neovim").succeeds();
        try (Running session = new Running(
                app.directory(),
                home(),
                List.of(
                        neovim,
                        "--headless",
                        "-S",
                        Running.ROOT.resolve("e2e/src/test/editors/neovim.lua").toString()))) {
            assertThat(session.succeeds().out())
                    .contains(
                            "completions: id() name() notes() price() ",
                            "typed: {tea.id()} <TeaPage tee={tea}/>",
                            "marked: tee | `<TeaPage>` has no prop called `tee`. Did you mean `tea`?",
                            "coloured as: method");
        }
        assertThat(app.read("src/main/java/app/Tea.java")).contains("String label");
        for (String file : List.of("src/main/java/app/ShopPage.java", "src/main/java/app/TeaPage.java", test)) {
            assertThat(app.read(file)).contains(".label()").doesNotContain(".name()");
        }
        app.jyew("build").succeeds();
    }

    @Test
    void neovimsFileIsOnlyReplacedWhileItIsUnedited() {
        Sandbox config = new Sandbox(temp.resolve("my CONFIG/nvim/plugin"));
        editor("neovim").succeeds();
        editor("neovim").succeeds();
        String edited = config.edit("jyew.lua", "\"grn\"", "\"<F2>\"").read("jyew.lua");
        assertThat(editor("neovim").fails(1)).contains("has changes of your own");
        assertThat(config.read("jyew.lua")).isEqualTo(edited);
    }

    @Test
    void theExtensionIsGivenToCodeOrElseLeftWithTheRemainingStep() throws IOException {
        Path extension = temp.resolve("my DATA/jyew/editors/jyew.vsix");
        assertThat(editor("vscode").succeeds().out()).contains("Install from VSIX", extension.toString());
        try (ZipFile zip = new ZipFile(extension.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("extension/launcher.txt")))
                    .hasContent(LAUNCHER);
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("extension/package.json"))
                                    .readAllBytes(),
                            UTF_8))
                    .contains("\"version\": \"" + FrameworkVersion.CARRIED + "\"");
        }
        assertThat(new Sandbox(temp)
                        .write("code", "#!/bin/sh\necho \"cannot $1 $2\"; exit 1")
                        .path("code")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        assertThat(editor("vscode").fails(1)).contains("cannot --install-extension " + extension, "Install from VSIX");
    }

    @Test
    void intellijGetsATemplateThatRunsThisJyew() throws IOException {
        Path directory = temp.resolve("my DATA/jyew/editors/lsp4ij");
        assertThat(editor("intellij").succeeds().out()).contains("Import from custom template", directory.toString());
        assertThat(JsonParser.parseString(Files.readString(directory.resolve("template.json")))
                        .getAsJsonObject()
                        .getAsJsonObject("programArgs")
                        .get("default")
                        .getAsString())
                .isEqualTo("\"" + LAUNCHER + "\" lsp");
    }
}
