package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses each example with real key presses, and runs its own tests. */
class ExamplesTest {
    @TempDir
    Path temp;

    private Sandbox example(String name) {
        return Sandbox.copyOf("examples/" + name, temp);
    }

    @ParameterizedTest
    @CsvSource({"video_explorer, 2", "todomvc, 4", "counters, 2", "crm, 4", "router, 3"})
    void itsOwnTestsPassWithNoBrowser(String name, int tests) {
        Running.jyew(temp, "new", "installs-the-plugin").succeeds();
        assertThat(example(name).maven("test").succeeds().out())
                .contains("Tests run: " + tests + ", Failures: 0, Errors: 0");
    }

    @Test
    void theVideoExplorerListsTalksThatCameThroughTheProxy() {
        Sandbox app = example("video_explorer");
        app.write("backend.json", app.read("data.json").replace("Errors that teach", "Only at the backend"));
        Running backend = new Running(temp, Map.of(), List.of(Running.JAVA, "Backend.java", "backend.json", "0"));
        try (backend) {
            app.edit("Trunk.proxy.toml", "9000", backend.awaitOutput("port (\\d+)"));
            try (Served served = app.serve("--config", "Trunk.proxy.toml");
                    Tab tab = new Tab(served.url())) {
                tab.expect("li").hasCount(4);
                tab.at("text=Only at the backend").click();

                tab.shows("article h2", "Only at the backend");
                tab.shows("article small", "Tools · 20 minutes");
                Accessibility.check(tab, "video-explorer");

                backend.close();
                tab.page.reload();
                tab.shows("[role=alert]", "The talks could not be loaded.");
                Accessibility.check(tab, "video-explorer-failed");
            }
        }
    }

    @Test
    void theVideoExplorerRunsAloneFromARelease() {
        List<com.microsoft.playwright.Route> held = new ArrayList<>();
        try (Backend host = example("video_explorer").release();
                Tab tab = new Tab(host.url(), page -> page.route("**/data.json", held::add))) {
            tab.shows("[role=status]", "Loading the talks…");
            tab.page.waitForCondition(() -> !held.isEmpty());
            held.get(0).resume();
            tab.at("text=From save to screen").click();

            tab.shows("article h2", "From save to screen");
            assertThat(tab.errors).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wasm", "js"})
    void todoMvcFollowsItsSpecification(String target) {
        try (Backend host = example("todomvc")
                        .write("Trunk.toml", "jyew.target = '" + target + "'")
                        .release();
                Tab tab = new Tab(host.url())) {
            String titles = ".todo-list label";
            tab.expect(".new-todo").isFocused();
            tab.shows(".main, .footer");
            tab.type("  milk \n   \n");
            tab.at(".new-todo").fill("");
            tab.type("eggs\ntea\n");
            tab.shows(titles, "milk", "eggs", "tea");
            tab.expect(".new-todo").hasValue("");

            tab.press("Tab", "Tab", "Tab", "Enter");
            tab.expect(".editing .edit").isFocused();
            tab.type("shake\n");
            tab.at("text=eggs").dblclick();
            tab.type(" and ham");
            tab.press("Escape");
            tab.at("text=tea").dblclick();
            tab.type("pot");
            tab.at("h1").click();
            tab.shows(titles, "milkshake", "eggs", "teapot");

            tab.at(".toggle >> nth=1").check();
            tab.shows(".todo-count", "2 items left");
            Accessibility.check(tab, "todomvc");
            tab.at("a:text('Active')").click();
            tab.shows(titles, "milkshake", "teapot");
            tab.at("a:text('Completed')").click();
            tab.page.reload();
            tab.shows("li.completed label", "eggs");
            tab.shows("a.selected", "Completed");
            tab.at("a:text('All')").click();
            tab.at(".toggle-all").check();
            tab.shows(".todo-count", "0 items left");
            tab.at(".toggle >> nth=0").uncheck();
            tab.expect(".toggle-all").not().isChecked();
            tab.shows(".todo-count", "1 item left");
            tab.at(".clear-completed").click();
            tab.shows(".clear-completed");

            tab.at("text=milkshake").dblclick();
            tab.press("ControlOrMeta+A", "Backspace", "Enter");
            tab.shows(".main, .footer");
            tab.at(".new-todo").click();
            tab.type("last\n");
            tab.at(".destroy").click();
            tab.shows(titles);
            assertThat(tab.errors).isEmpty();
        }
    }

    @Test
    void countersAreIndependentAndUpperCasingKeepsTheCaret() {
        try (Backend host = example("counters").release();
                Tab tab = new Tab(host.url())) {
            tab.at("[aria-label=More] >> nth=0").dblclick();
            tab.at("[aria-label=Less] >> nth=1").press("Enter");
            tab.shows("output", "2", "-10");

            tab.at("textarea >> nth=0").click();
            tab.type("ad");
            tab.press("ArrowLeft");
            tab.type("bc");

            tab.expect("textarea >> nth=0").hasValue("ABCD");
            tab.expect("textarea >> nth=1").hasValue("");
            tab.expect("main").hasCSS("display", "grid");
            Accessibility.check(tab, "counters");
        }
    }

    @Test
    void aBrowserWithNoWebAssemblyGetsTheJavaScriptOrAMessage() {
        Consumer<com.microsoft.playwright.Page> older = page -> page.addInitScript("delete window.WebAssembly");
        Sandbox app = example("counter");
        try (Backend host = app.release();
                Tab tab = new Tab(host.url(), older)) {
            tab.shows("body", "This page needs a newer browser, with WebAssembly GC.");
            for (Engine engine :
                    Stream.of(Engine.values()).filter(Engine::isAvailable).toList()) {
                Consumer<com.microsoft.playwright.Page> corrupt = page -> page.route(
                        "**/*.wasm",
                        route -> route.fulfill(new com.microsoft.playwright.Route.FulfillOptions()
                                .setContentType("application/wasm")
                                .setBody("not a module")));
                try (Tab broken = new Tab(engine, host.url(), corrupt)) {
                    broken.page.waitForCondition(() -> !broken.errors.isEmpty());
                    broken.shows("body", "");
                }
            }
        }
        List<String> fetched = new ArrayList<>();
        try (Backend host = app.write("Trunk.toml", "jyew.target = 'both'").release();
                Tab old = new Tab(host.url(), older);
                Tab modern = new Tab(host.url(), page -> page.onRequest(request -> fetched.add(request.url())))) {
            for (Tab tab : List.of(old, modern)) {
                tab.at("[aria-label=More]").click();
                tab.shows("output", "1");
                assertThat(tab.errors).isEmpty();
            }
            assertThat(fetched).anyMatch(url -> url.endsWith(".wasm")).noneMatch(url -> url.contains("program"));
        }
    }
}
