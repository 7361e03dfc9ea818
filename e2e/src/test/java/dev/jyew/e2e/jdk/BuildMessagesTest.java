package dev.jyew.e2e.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a build says where the browser lacks something of the JDK, or differs. */
class BuildMessagesTest {
    @TempDir
    Path temp;

    /** The members start on line 6. */
    private Sandbox app(String members) {
        return Sandbox.copyOf("templates/default", temp).delete("src/test").write(Sandbox.COUNTER, """
    package app;
    import static dev.jyew.Jyew.*;
    import dev.jyew.*;
    public record Counter() implements Component {
        public static void main(String[] arguments) { mount(new Counter()); }
    """ + members + "}");
    }

    @Test
    void aMissingClassIsReportedAtItsLineOfATemplateAndAtAMethodReference() {
        String errors = app("""
    public Html view() {
        java.util.function.Supplier<Object> pool = java.util.concurrent.Executors::newCachedThreadPool;
        return html(\"""
            <p onclick={() -> pool.get()}>{1 + 1}</p>
            <p onclick={() -> System.out.println()}>{"a".length()}</p>
            <p onclick={() -> System.out.println()}>{new java.util.Scanner("a").next()}</p>
            \""");
    }
    """).jyew("build").fails(1);

        assertThat(errors)
                .contains("Counter.java:7:", "Executors", "Counter.java:11:", "Scanner")
                .doesNotContain("Counter.java:9:", "Counter.java:10:", "\tat ");
    }

    @Test
    void aCatchBlockForAMissingClassNeverRuns() {
        Sandbox app = app("""
    static java.io.IOException failure = new java.io.IOException("offline");
    static String status() {
        try {
            throw failure;
        } catch (java.net.SocketTimeoutException slow) {
            return "slow";
        } catch (java.io.IOException other) {
            return other.getMessage();
        }
    }
    public Html view() { return html("<p>{status()}</p>"); }
    """);

        try (Backend site = app.release();
                Tab tab = new Tab(site.url())) {
            tab.shows("p", "offline");
        }
    }

    @Test
    void aDifferenceIsAWarningAtItsLineIfTheAppReachesIt() {
        String output = app("""
    static double unused() { return StrictMath.cos(1); }
    public Html view() {
        try {
            boolean named = "a".matches("a+") || "b".isEmpty();
            named |= "a".matches("\\\\p{InGreek}");
            return html("<p>{StrictMath.sin(1)} {named}</p>");
        } catch (StackOverflowError deep) {
            return html("<p>Too deep</p>");
        }
    }
    """).jyew("build").succeeds().output();

        assertThat(output)
                .containsSubsequence(
                        "`String.matches` may not do",
                        "Counter.java:10:",
                        "`StrictMath.sin`",
                        "Counter.java:11:",
                        "`StackOverflowError`",
                        "Counter.java:12:")
                .doesNotContain("Counter.java:6:", "Counter.java:9:");
    }

    @Test
    void inheritedMethodsAndScriptsAreWarnedOfButOrdinaryCodeIsNot() {
        String output = app("""
    static class Refusal extends RuntimeException { Refusal() { super("no"); } }
    static int twice(int n) { return 2 * n; }
    static class Js { @org.teavm.jso.JSBody(script = "return `a` + javaMethods.get('app.Counter.twice(I)I').invoke(1);") static native String text(); }
    public Html view() {
        String title = "Booking";
        String day = java.time.LocalDate.EPOCH.format(java.time.format.DateTimeFormatter.ofPattern("d MMM"));
        int depth = new Refusal().getStackTrace().length;
        String text = Js.text();
        return html("<p>{title} {day} {depth} {text} {new RuntimeException().getMessage()}</p>");
    }
    """).jyew("build").succeeds().output();

        assertThat(Pattern.compile("Counter.java:(\\d+)")
                        .matcher(output)
                        .results()
                        .map(found -> found.group(1)))
                .containsExactly("12", "13");
    }
}
