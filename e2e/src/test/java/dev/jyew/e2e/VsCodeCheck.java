package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.system.Processes;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The extension in VS Code, beside Eclipse's Java server. It needs code-server and jdtls on the PATH, which are large, so it
 * only runs when it is named. It takes the manual's picture.
 */
class VsCodeCheck {
    @TempDir
    Path temp;

    @Test
    void itCompletesFixesAndRenamesBesideTheJavaServer() throws IOException {
        Map<String, String> home = Map.of(
                "XDG_DATA_HOME",
                temp.resolve("data").toString(),
                "XDG_CONFIG_HOME",
                temp.resolve("config").toString(),
                "XDG_CACHE_HOME",
                temp.resolve("cache").toString(),
                "JDTLS",
                Processes.find("jdtls", List.of()).orElseThrow().toString(),
                "EXTENSIONS_GALLERY",
                "{}");
        // Without a recent copy, Eclipse's server would download this list.
        new Sandbox(temp).write("cache/tooling/gradle/versions.json", "[]");
        Sandbox app = Sandbox.copyOf("templates/router", temp.resolve("shop"));
        app.jyew("upgrade").succeeds();
        new Sandbox(temp).write("data/code-server/User/settings.json", """
                { "workbench.startupEditor": "none", "telemetry.telemetryLevel": "off", "workbench.colorTheme": "Default Light Modern", "editor.minimap.enabled": false,
                  "workbench.secondarySideBar.defaultVisibility": "hidden", "chat.disableAIFeatures": true, "files.autoSave": "afterDelay" }
                """);
        new Running(
                        temp,
                        home,
                        List.of(
                                "code-server",
                                "--install-extension",
                                javaExtension().toString()))
                .succeeds();
        assertThat(Running.jyew(temp, home, List.of(), "editor", "vscode")
                        .succeeds()
                        .out())
                .contains("Installed");
        String address = "127.0.0.1:" + Backend.freePort();
        try (Running code = new Running(
                temp,
                home,
                List.of(
                        "code-server",
                        "--auth",
                        "none",
                        "--bind-addr",
                        address,
                        "--disable-telemetry",
                        "--disable-update-check",
                        "--disable-workspace-trust",
                        app.directory().toString()))) {
            code.awaitOutput("(HTTP server listening)");
            try (Tab tab = new Tab("http://" + address)) {
                try {
                    work(tab, app);
                } finally {
                    tab.screenshot("vscode-at-the-end");
                }
            }
        }
        app.jyew("build").succeeds();
    }

    private static void work(Tab tab, Sandbox app) {
        tab.expect(".explorer-folders-view").containsText("pom.xml");
        goTo(tab, "ShopPage.java:18:200");
        tab.expect(".statusbar").containsText("Java: Ready");
        tab.press("Control+b", "Enter");
        tab.type("  <TeaPage tee={tea}/> {tea.");
        tab.expect(".suggest-widget").containsText("price()");
        tab.expect(".squiggly-error").not().hasCount(0);
        tab.press("Enter", "Escape");
        tab.expect(".statusbar [id='status.problems']").hasAttribute("aria-label", Pattern.compile("Errors: 1\\b"));
        goTo(tab, "ShopPage.java:19:27");
        tab.expect(".codicon-lightbulb-autofix").isVisible();
        tab.press("Alt+Shift+Period");
        tab.page.waitForCondition(
                () -> app.read("src/main/java/app/ShopPage.java").contains("<TeaPage tea={tea}/> {tea.id()}"));

        tab.press("End", "ArrowLeft", "Backspace", "Backspace", "Backspace", "Backspace", "Control+Space");
        tab.expect(".suggest-widget").containsText("price()");
        tab.screenshot("vscode");
        tab.press("Enter");

        // From plain Java, where the Java server would rename it too, but not in the templates.
        goTo(tab, "app/Tea.java:8:28");
        rename(tab, "notes");
        tab.expect(".notifications-toasts").containsText("notes");
        rename(tab, "title");
        tab.page.waitForCondition(() -> Stream.of("ShopPage", "TeaPage")
                .allMatch(
                        name -> app.read("src/main/java/app/" + name + ".java").contains("{tea.title()}")));

        // No template has this one, so the Java server renames it.
        goTo(tab, "app/Tea.java:9:31");
        rename(tab, "loadEvery");
        tab.page.waitForCondition(() -> Stream.of("App", "Tea")
                .allMatch(
                        name -> app.read("src/main/java/app/" + name + ".java").contains("loadEvery")));
    }

    private static void goTo(Tab tab, String place) {
        tab.press("Control+p");
        tab.at(".quick-input-box input").fill(place);
        tab.expect(".quick-input-list .focused").containsText(place.replaceAll(".*/|:.*", ""));
        tab.press("Enter");
        tab.expect(".statusbar").containsText("Ln " + place.split(":")[1] + ",");
    }

    private static void rename(Tab tab, String name) {
        tab.press("F2");
        tab.at(".rename-input:visible").fill(name);
        tab.press("Enter");
    }

    private Path javaExtension() throws IOException {
        Sandbox sources = Sandbox.copyOf("e2e/src/test/editors/java-extension", temp.resolve("java"))
                .npmInstall();
        Path archive = temp.resolve("java.vsix");
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", "true"))) {
            for (String name : sources.files("").keySet()) {
                Files.createDirectories(zip.getPath("extension", name).getParent());
                Files.copy(sources.path(name), zip.getPath("extension", name));
            }
        }
        return archive;
    }
}
