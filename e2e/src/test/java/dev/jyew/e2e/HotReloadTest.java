package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Edits reach a running page, which keeps its state. */
class HotReloadTest {
    private static final String APP = "src/main/java/app/App.java";

    @TempDir
    Path temp;

    @ParameterizedTest
    @EnumSource(Engine.class)
    void todoMvcKeepsEverythingThroughEveryKindOfEditUnderTheStrictPolicy(Engine engine) {
        Sandbox app = Sandbox.copyOf("examples/todomvc", temp)
                .write("Trunk.toml", "serve.headers.Content-Security-Policy = \"" + Tab.STRICT_POLICY + "\"");
        String header = "src/main/java/todomvc/Header.java";
        String list = "src/main/java/todomvc/TodoList.java";
        try (Served served = app.serve();
                Tab other = new Tab(served.url());
                Tab tab = new Tab(engine, served.url())) {
            assertThat(served.get("/").header("Content-Security-Policy")).contains(Tab.STRICT_POLICY);
            other.at(".new-todo").pressSequentially("elsewhere\n");
            tab.at(".new-todo").pressSequentially("one\ntwo\nthree\nfur");
            tab.press("ArrowLeft", "ArrowLeft");
            Runnable allIsKept = () -> {
                tab.shows(".todo-list label", "one", "two", "three");
                other.shows(".todo-list label", "elsewhere");
                assertThat(tab.eval("(it => [it.className, it.value, it.selectionStart])(document.activeElement)"))
                        .isEqualTo(List.of("new-todo", "fur", 1));
                assertThat(tab.loads + other.loads).isEqualTo(2);
            };

            app.edit("style.css", "font-size: 3.5rem", "font-size: 40px");
            tab.expect("h1").hasCSS("font-size", "40px");
            served.jyew().awaitOutput("with no compile: style.css");
            allIsKept.run();

            app.edit(header, "<h1>todos</h1>", "<h1 title=\"t\">my <em>todos</em></h1>");
            tab.shows("h1", "my todos");
            served.jyew().awaitOutput("with no compile: Header.java");
            allIsKept.run();
            try (Tab fresh = new Tab(served.url())) {
                fresh.shows("h1 em", "todos");
            }

            app.edit(list, "\"items\"", "\"things\"");
            tab.shows(".todo-count", "3 things left");
            other.shows("h1", "my todos");
            allIsKept.run();

            app.edit(list, "{active}", "{activ + \"<b>\"}");
            tab.expect("jyew-overlay").containsText("Cannot find activ");
            tab.expect("jyew-overlay").containsText("<strong>{activ + \"<b>\"}</strong>");

            tab.shows(".todo-list label", "one", "two", "three");
            other.expect("jyew-overlay").hasCount(1);
            other.press("Escape");
            other.shows("jyew-overlay");
            other.at(".toggle").check();

            app.edit(list, "{activ + \"<b>\"}", "{active * 100}");
            tab.shows(".todo-count", "300 things left");
            tab.shows("jyew-overlay");
            allIsKept.run();
            other.expect(".toggle").isChecked();
            tab.type("o\n");
            tab.shows(".todo-list label", "one", "two", "three", "four");
            tab.screenshot("hot-reload");
            assertThat(tab.errors).allMatch(error -> error.contains("Cannot find `activ`"));
        }
    }

    @Test
    void stateOfEveryKindComesAcrossAndWhatDoesNotFitResetsAlone() {
        Sandbox app = Sandbox.fixture("state", temp);
        List<com.microsoft.playwright.Route> requests = new ArrayList<>();
        try (Served served = app.serve();
                Tab tab = new Tab(served.url() + "deep/link?q=1", page -> {
                    page.clock().install();
                    page.clock().pauseAt(Instant.now().plusSeconds(60).toEpochMilli());
                    page.route("**/data", requests::add);
                })) {
            tab.page.waitForCondition(() -> !requests.isEmpty());
            requests.get(0).fulfill(new com.microsoft.playwright.Route.FulfillOptions().setBody("loaded"));
            tab.shows("#data", "loaded");
            Stream.of("#graph", "#notes", ".row >> nth=0", "#box")
                    .forEach(selector -> tab.at(selector).click());
            tab.at("#free").fill("typed");
            tab.eval("scroller.scrollTop = 70; scrollTo(0, 30)");
            tab.page.clock().runFor(2000);
            tab.shows("output", "2 21");
            String graph = tab.at("#graph").textContent();
            assertThat(graph).startsWith("true true é-30.535 found [true, 1.5, Optional");

            app.edit(
                    APP,
                    "{1}",
                    "{2}",
                    "List.of(\"a\", \"b\")",
                    "List.of(\"b\", \"a\")",
                    "var first =",
                    "var added = useState(9); var first =",
                    "{first.get()}",
                    "{added.get()} {first.get()}",
                    "record Note(String text) {}",
                    "record Note(String text, int stars) {}",
                    "Note(\"n\")",
                    "Note(\"n\", 1)");
            tab.shows("h1", "version 2");
            assertThat(tab.warnings).noneMatch(line -> line.startsWith("jyew:"));
            tab.shows("#graph, #notes, #data, .row", "loaded", graph, "9 5 Note[text=n, stars=0]", "b0", "a1");
            assertThat(
                            tab.eval(
                                    "[free.value, box.checked, scroller.scrollTop, scrollY, location.pathname + location.search]"))
                    .isEqualTo(List.of("typed", true, 70, 30, "/deep/link?q=1"));

            app.edit(
                    "src/main/java/app/Clock.java",
                    "private int ticks;",
                    "private int ticks; private String unit = \"s\";",
                    "{ticks}",
                    "{ticks + unit}");
            tab.shows("output", "2s 21");
            tab.warnings.clear();
            tab.page.clock().runFor(1000);
            tab.shows("output", "3s 321");
            assertThat(tab.warnings).containsExactly("unowned");

            app.edit(
                    APP,
                    "{2}",
                    "{3}",
                    "var first = useState(0)",
                    "var first = useState(\"text\")",
                    "first.set(5)",
                    "first.set(\"\")");
            tab.shows("h1, #notes, output", "version 3", "9 text", "3s 321");
            assertThat(tab.warnings)
                    .contains("jyew: the state of app.App$Notes was reset: `first` has another type now.");
            assertThat(tab.errors).isEmpty();
            assertThat(tab.loads).isOne();
        }
    }

    @Test
    void skeletonsAndRulesChangeWithNoCompile() {
        Sandbox app = Sandbox.copyOf("examples/counters", temp);
        String counter = "src/main/java/counters/Counter.java";
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.at("[aria-label=More] >> nth=0").click();
            app.edit(counter, "font-size: 2.5rem", "font-size: 11px");
            tab.expect("output >> nth=0").hasCSS("font-size", "11px");

            app.edit(
                    counter,
                    "{props().label()}\n",
                    "",
                    "<output>{value}</output>",
                    "<output>{value} <small>{props().label()}</small></output>");
            tab.shows("output", "1 Ones", "0 Tens");
            app.edit(
                    "src/main/java/counters/App.java",
                    "<Counter label=\"Ones\"/>",
                    "",
                    "</main>",
                    "<div><Counter label=\"Ones\"/></div></main>");
            tab.at("div [aria-label=More]").click();

            tab.shows("output", "0 Tens", "2 Ones");
            assertThat(served.jyew().out()).doesNotContain("Rebuilt");
            app.edit(counter, "font-size: 11px", "font-size 11px");
            tab.expect("jyew-overlay").containsText("Counter.java:33:64");
            assertThat(tab.loads).isOne();
        }
    }

    @Test
    void anUncaughtExceptionShowsItsPlaceAndTheSourceMapHasTheJava() {
        Sandbox app = Sandbox.copyOf("templates/default", temp).edit(Sandbox.COUNTER, "n + 1", "1 / n");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.at("button").click();

            tab.expect("jyew-overlay")
                    .containsText(Pattern.compile(
                            "Uncaught java.lang.ArithmeticException: / by zero.*app.Counter.*Counter.java:15",
                            Pattern.DOTALL));
            tab.expect("jyew-overlay").not().containsText("java.lang.Throwable");
            served.jyew().awaitOutput("src.main.java.app.Counter.java:15:34");
            String wasm =
                    served.get(tab.at("link[as=fetch]").getAttribute("href")).body();
            String map = served.get("/" + wasm.substring(wasm.lastIndexOf("app-"), wasm.lastIndexOf(".map")) + ".map")
                    .body();
            assertThat(map).contains("\"sources\":[\"app/Counter.java\"]", "public record Counter");
        }
    }

    @Test
    void stateAndTypedTextOutliveAnEditThatThrows() {
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .edit(
                        Sandbox.COUNTER,
                        "</main>",
                        "<input></main>",
                        "mount(new Counter(\"Clicks\"))",
                        "mount(new ErrorBoundary(error -> Tags.b(\"broken\"), () -> new Counter(\"Clicks\")))");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.at("button").click();
            tab.at("input").fill("typed");

            app.edit(Sandbox.COUNTER, "{label}", "{label.charAt(99)}");
            tab.shows("b", "broken");
            served.jyew().awaitOutput("An ErrorBoundary caught java.lang.StringIndexOutOfBounds");
            app.edit(Sandbox.COUNTER, "charAt(99)", "charAt(0)");

            tab.shows("button", "C: 1");
            tab.expect("input").hasValue("typed");
            assertThat(tab.loads).isOne();
        }
    }

    @Test
    void aWarmRebuildIsNeverStale() {
        String values = "src/main/java/app/Values.java";
        String shape = "src/main/java/app/Shape.java";
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .write(
                        values,
                        "package app; class Values { static final int SIZE = 1; static String pick(Object o) { return \"object\"; } static Base base() { return new Base() {}; } }")
                .write(shape, "package app; record Shape(int a) {}")
                .write(
                        "src/main/java/app/Base.java",
                        "package app; abstract class Base { String name() { return \"base\"; } }")
                .edit(
                        Sandbox.COUNTER,
                        "Hello from Java",
                        "{Values.SIZE} {Values.pick(\"\")} {Values.base().name()} {Json.encode(SHAPE, Json.decode(SHAPE, \"{}\"))}",
                        "import dev.jyew.*;",
                        "import dev.jyew.*; import dev.jyew.format.*;",
                        "    @Override",
                        "static final Codec<Shape> SHAPE = Codec.derive();");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.shows("h1", "1 object base {\"a\":0}");
            app.edit(values, "SIZE = 1", "SIZE = 2");
            tab.shows("h1", "2 object base {\"a\":0}");
            app.edit(values, "static Base", "static String pick(String s) { return \"string\"; } static Base");
            tab.shows("h1", "2 string base {\"a\":0}");
            app.edit(values, "Base() {}", "Base() { String name() { return \"own\"; } }");
            tab.shows("h1", "2 string own {\"a\":0}");
            app.edit(shape, "int a", "int a, boolean b");
            tab.shows("h1", "2 string own {\"a\":0,\"b\":false}");

            app.delete(shape);
            tab.expect("jyew-overlay").containsText("Cannot find Shape");
            app.write("src/main/java/app/moved/Form.java", "package app.moved; public record Form(int c) {}")
                    .edit(Sandbox.COUNTER, "<Shape>", "<app.moved.Form>");
            tab.shows("h1", "2 string own {\"c\":0}");
            assertThat(tab.loads).isOne();
        }
        try (Backend host = app.release();
                Tab clean = new Tab(host.url())) {
            clean.shows("h1", "2 string own {\"c\":0}");
        }
    }

    @ParameterizedTest
    @CsvSource({"file, 1", "embed, 0", "skip, 0"})
    void scopedRulesGoWhereTheSettingSays(String setting, int sheets) {
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .write("style.css", "")
                .write("Trunk.toml", "jyew.css = '" + setting + "'")
                .edit(
                        Sandbox.COUNTER,
                        "<h1>",
                        "<h1 class={css(\"color: rgb(1, 1, 1)\")}>",
                        "<p>",
                        "<p class={embeddedCss(\"color: rgb(2, 2, 2)\")}>");
        try (Backend host = app.release();
                Tab tab = new Tab(host.url())) {
            tab.expect("p").hasCSS("color", "rgb(2, 2, 2)");
            tab.expect("h1").hasCSS("color", setting.equals("skip") ? "rgb(0, 0, 0)" : "rgb(1, 1, 1)");
            tab.expect("link[href*=scoped]").hasCount(sheets);
        }
    }

    /** Each step is an edit, and what the page then shows. A clean build of the last must show the same. */
    @Test
    void editsInsideMethodsBehaveAsACleanBuild() throws IOException {
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .write("src/main/java/app/Sums.java", """
                    package app;
                    final class Sums {
                        static final int STEP = 1;
                        interface Shape { int sides(); }
                        record Square() implements Shape { public int sides() { return 4; } }
                        record Line() implements Shape { public int sides() { return 1; } }
                        static String text(int n) {
                            Shape shape = new Square();
                            return "old " + (n + STEP) + " " + shape.sides();
                        }
                        static int unused() { return 7; }
                    }
                    """)
                .edit(Sandbox.COUNTER, "Hello from Java", "{Sums.text(count.get())}");
        String sums = "src/main/java/app/Sums.java";
        String last = "é😀\u0001 true 30 1 7 [b]";
        try (Served served = app.serve("--verbose");
                Tab tab = new Tab(served.url())) {
            tab.at("button").click();
            for (List<String> step : List.of(
                    List.of("STEP = 1", "STEP = 30", "old 31 4"),
                    List.of("n + STEP", "n * STEP", "old 30 4"),
                    List.of(
                            "\"old \"",
                            "\"é😀\\1 \" + (\"brand new\" == \"brand new\".toString()) + \" \"",
                            "é😀\u0001 true 30 4"),
                    List.of("new Square()", "new Line()", "é😀\u0001 true 30 1"),
                    List.of("shape.sides();", "shape.sides() + \" \" + unused();", "é😀\u0001 true 30 1 7"),
                    List.of(
                            "unused();",
                            "unused() + \" \" + new java.util.TreeSet<>(java.util.List.of(\"b\"));",
                            last))) {
                app.edit(sums, step.get(0), step.get(1));
                tab.shows("h1", step.get(2));
            }
            assertThat(origins(served)).containsOnly("live");
            app.edit(sums, "Shape shape", "\n\nShape shape", "n * STEP", "STEP / (n - n)");
            tab.expect("jyew-overlay").containsText("app.Sums.text(Sums.java:11)");
            app.edit(sums, "STEP / (n - n)", "STEP");
            tab.shows("button", "Clicks: 1");
            tab.shows("h1", last);
            assertThat(tab.loads).isOne();
            served.jyew().awaitOutput("(?s).*Rebuilt in[^\\n]*\\nThe module is saved[^\\n]*\\n$");
        }
        for (String run : List.of("from the saved module", "from a damaged one")) {
            try (Served served = app.serve("--verbose");
                    Tab tab = new Tab(served.url())) {
                assertThat(tab.at("h1").textContent()).as(run).isEqualTo(last);
                assertThat(origins(served)).containsExactly(run.contains("saved") ? "cache" : "live");
            }
            byte[] saved = Files.readAllBytes(app.path("target/jyew/module.bin"));
            Arrays.fill(saved, saved.length / 2, saved.length / 2 + 4096, (byte) 0);
            app.write("target/jyew/module.bin", saved);
        }
    }

    @Test
    void anEditInALongStringOrALargeTemplateNeedsNoWholeBuild() {
        String start = "a".repeat(3000);
        String end = "z".repeat(3000);
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .edit(Sandbox.COUNTER, "Hello from Java", "{\"" + start + "old" + end + "\"}" + "{1}".repeat(200));
        try (Served served = app.serve("--verbose");
                Tab tab = new Tab(served.url())) {
            String middle = "old";
            for (String next : List.of("new", "az", "a longer one")) {
                app.edit(Sandbox.COUNTER, start + middle + end, start + next + end);
                tab.shows("h1", start + next + end + "1".repeat(200));
                middle = next;
            }
            assertThat(origins(served)).containsOnly("live");
        }
    }

    /** How each module so far came about, by a word of its line in the verbose log. */
    private static List<String> origins(Served served) {
        return Pattern.compile("wrote the (whole) module|The (live) linker wrote|last run's (cache)")
                .matcher(served.jyew().out())
                .results()
                .map(match -> Stream.of(1, 2, 3)
                        .map(match::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    @Test
    void aMethodThatWasEditedWhileNothingCalledItIsNotTakenFromTheCache() {
        String util = "src/main/java/app/Util.java";
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .write(
                        util,
                        "package app; class Util { static String a() { return \"a\"; } static String b() { return \"old\"; } }")
                .edit(Sandbox.COUNTER, "Hello from Java", "{Util.a()}{Util.b()}");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.shows("h1", "aold");
            app.edit(Sandbox.COUNTER, "{Util.b()}", "{<i>-</i>}");
            tab.shows("h1", "a-");
            app.edit(util, "\"old\"; }", "\"new\"; } int added;", "\"a\"", "\"A\"");
            tab.shows("h1", "A-");
            app.edit(Sandbox.COUNTER, "{<i>-</i>}", "{Util.b()}");
            tab.shows("h1", "Anew");
        }
    }
}
