package dev.jyew.e2e.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits to what TeaVM settles once in a whole build, and which the random edits do not make. */
class LinkedEditsTest {
    private static final String FALLBACK = "TeaVM wrote the whole module, because ";

    @TempDir
    Path temp;

    /** Each step has the text to replace, its replacement, and what the page then shows. */
    private static void check(HotPage page, String start, List<List<String>> steps) {
        page.tab.shows("p", start);
        for (List<String> step : steps) {
            page.swap(step.get(0), step.get(1));
            page.tab.shows("p", step.get(2));
        }
        assertThat(page.served.jyew().out()).doesNotContain(FALLBACK);
        try (Tab fresh = new Tab(page.served.url())) {
            fresh.shows("p", steps.get(steps.size() - 1).get(2));
        }
    }

    @Test
    void scriptsAndTheirCallbacks() {
        try (HotPage page = new HotPage(temp, "<p>{Caller.text()}</p>", """
                @org.teavm.jso.JSFunctor interface Action extends org.teavm.jso.JSObject { int run(int n); }
                static class Scripts {
                    // first
                    @org.teavm.jso.JSBody(params = "action", script = "return 'one' + action(1);")
                    static native String call(Action action);
                }
                static class Caller { static String text() { return Scripts.call(n -> n + 1); } }
                """)) {
            String another = "@org.teavm.jso.JSBody(script = \"return 'new';\") static native String added();";
            check(
                    page,
                    "one2",
                    List.of(
                            List.of("'one'", "'two'", "two2"),
                            List.of("n -> n + 1", "n -> n + 5", "two6"),
                            List.of("// first", another, "two6"),
                            List.of(
                                    "return Scripts.call",
                                    "return Scripts.added() + Scripts.call(n -> 0) + Scripts.call",
                                    "newtwo0two6"),
                            List.of("int run(int n)", "double run(double n)", "newtwo0two6")));
        }
    }

    @Test
    void theMethodsOfAnInterfaceThatUnchangedCodeMakesALambdaOfOrPassesToAScript() {
        try (HotPage page = new HotPage(temp, "<p>{Maker.make().name()} {Scripts.on(n -> n + 1)}</p>", """
                interface Named { void run(); default String name() { return "general"; } }
                interface Special extends Named { /* none */ }
                static class Maker { static Named make() { Special made = () -> {}; return made; } }
                @org.teavm.jso.JSFunctor interface Action extends org.teavm.jso.JSObject { int run(int n); }
                static class Scripts {
                    @org.teavm.jso.JSBody(params = "action", script = "return action(1);")
                    static native int call(Action action);
                    static int on(Action action) { return call(action); }
                }
                """)) {
            String override = "default String name() { return \"special\"; }";
            check(
                    page,
                    "general 2",
                    List.of(
                            List.of("/* none */", override, "special 2"),
                            List.of("int run(int n)", "int apply(int n)", "special 2"),
                            List.of(override, "", "general 2")));
        }
    }

    @Test
    void anInterfaceThatBecomesAClassWhileNothingUsesIt() {
        try (HotPage page = new HotPage(temp, "<p>{text(\"x\")}</p>", """
                interface Shape { static int sides() { return 1; } }
                static String text(Object value) { return "is " + (value instanceof Shape); }
                """)) {
            check(
                    page,
                    "is false",
                    List.of(
                            List.of("(value instanceof Shape)", "value.hashCode()", "is 120"),
                            List.of("return 1;", "return 2;", "is 120"),
                            List.of("interface Shape", "static class Shape", "is 120"),
                            List.of("value.hashCode()", "(value instanceof Shape)", "is false")));
        }
    }

    @Test
    void whatClassesKnowOfThemselves() {
        try (HotPage page = new HotPage(temp, "<p>{text()}</p>", """
                static class Base { int base = 1; }
                static class Thing extends Base implements Cloneable {
                    String own = "own";
                    Thing copy() { try { return (Thing) clone(); } catch (CloneNotSupportedException e) { return null; } }
                }
                static class Settings { static int limit; }
                static class User { static String text() { return new Thing().copy().own + Settings.limit; } }
                record Left(Left next) {}
                record Right(Right next) {}
                static class Kind { static String name() { return "class"; } }
                enum Size { S, M }
                static String text() { return User.text(); }
                """)) {
            check(
                    page,
                    "own0",
                    List.of(
                            List.of("int base = 1;", "long first = 2; int base = 1;", "own0"),
                            List.of("static int limit;", "static int limit = 7;", "own7"),
                            List.of(
                                    "User.text();",
                                    "\"\" + Thing.class.getInterfaces()[0].getSimpleName();",
                                    "Cloneable"),
                            List.of(
                                    "Thing.class.getInterfaces()[0].getSimpleName()",
                                    "EnumSet.allOf(Size.class)",
                                    "[S, M]"),
                            List.of("S, M", "XS, S, M", "[XS, S, M]"),
                            List.of(
                                    "EnumSet.allOf(Size.class)",
                                    "((Object) new Left(null) instanceof Right) + Kind.name()",
                                    "falseclass"),
                            List.of(
                                    "static class Kind { static String name() { return \"class",
                                    "interface Kind { static String name() { return \"interface",
                                    "falseinterface")));
        }
    }

    @Test
    void codeThatNeedsAWholeBuildGetsOneAndTheLogSaysWhy() {
        try (HotPage page = new HotPage(temp, "<Clicks/><p>{text()}</p>", """
                record Clicks() implements Component {
                    public Html view() {
                        var count = useState(0);
                        return html("<button onclick={() -> count.update(n -> n + 1)}>{count.get()}</button>");
                    }
                }
                static String text() { return "plain"; }
                """)) {
            page.clickAll("button");
            String annotations = "\"\" + Main.class.getAnnotations().length";
            page.swap("\"plain\"", annotations);
            page.tab.shows("body button, body p", "1", "0");
            page.served.jyew().awaitOutput(FALLBACK + "java.lang.Class.get\\w*Annotations needs reflection");
            page.swap(annotations, "\"plain again\"");
            page.tab.shows("body button, body p", "1", "plain again");
            assertThat(page.served.jyew().out()).containsOnlyOnce(FALLBACK);
        }
    }
}
