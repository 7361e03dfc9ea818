package dev.jyew.e2e.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One server starts from the counter, and gets the sources of each example in turn. None needs a whole build. */
class PastedExamplesTest {
    /** An example, an element that shows that it runs, and something to try in it. */
    private record Example(String name, String selector, Consumer<Tab> use) {
        Example(String name, String selector) {
            this(name, selector, tab -> {});
        }
    }

    private static final List<Example> EXAMPLES = List.of(
            new Example("counter", "[aria-label=More]", tab -> {
                tab.at("[aria-label=More]").dblclick();
                tab.shows("output", "2");
            }),
            new Example("counters", "h1:text('own state')"),
            new Example("crm", "h1:text('Clients')", tab -> {
                tab.at("[name=name]").click();
                tab.type("Acme\thello@acme.example\n");
                tab.shows("li b", "Acme");
            }),
            new Example("custom_components", "h1:text('Custom')", tab -> {
                tab.at("text=Oolong").click();
                tab.shows("[aria-pressed=true]", "Oolong, 3 min");
            }),
            new Example("dashboard", "h1:text('Dashboard')"),
            new Example("fragments", "h1:text('Fragments')"),
            new Example("game_of_life", "h1:text('Life')"),
            new Example("mount_point", "#fractions > *"),
            new Example("npm_and_rest", "h1:text('Notes')"),
            new Example("router", "h1:text('Books')"),
            new Example("rows", "#run", tab -> {
                tab.at("#run").click();
                tab.expect("tbody tr").hasCount(1000);
            }),
            new Example("timer", "h1:text('Tea timer')"),
            new Example("todomvc", "h1:text('todos')"),
            new Example("two_apps", "#garden h2"),
            new Example("video_explorer", "h1:text('Video')"),
            new Example("worker", "h1:text('Primes')"));

    @TempDir
    Path temp;

    @Test
    void eachExampleRuns() {
        Sandbox examples = new Sandbox(Running.ROOT.resolve("examples"));
        // Conduit has several modules, so it cannot be pasted. Its own test serves it.
        assertThat(examples.directory().toFile().list((parent, name) -> !name.contains(".") && !name.equals("conduit")))
                .containsExactlyInAnyOrderElementsOf(
                        EXAMPLES.stream().map(Example::name).toList());
        Sandbox app = Sandbox.copyOf("examples/npm_and_rest", temp)
                .delete("src")
                .write("pom.xml", examples.read("mount_point/pom.xml"))
                .write(Sandbox.COUNTER, new Sandbox(Running.ROOT).read("templates/default/" + Sandbox.COUNTER))
                .edit(
                        "index.html",
                        "</body>",
                        "<p id=main></p><p id=fractions></p><p id=kitchen></p><p id=garden></p></body>")
                .npmInstall();
        try (Served served = app.serve("--verbose");
                Tab tab = new Tab(served.url())) {
            tab.shows("button", "Clicks: 0");
            String main = Sandbox.COUNTER;
            for (Example example : EXAMPLES) {
                app.edit(main, "void main(", "void formerMain(");
                Sandbox sources = new Sandbox(examples.path(example.name + "/src/main/java"));
                for (String file : sources.files("").keySet()) {
                    app.write("src/main/java/" + file, sources.read(file));
                    main = sources.read(file).contains("void main(") ? "src/main/java/" + file : main;
                }
                tab.at(example.selector).first().waitFor();
                example.use.accept(tab);
                tab.shows("jyew-overlay");
            }
            assertThat(served.jyew().out()).contains("live linker").doesNotContain("whole module");
        }
    }
}
