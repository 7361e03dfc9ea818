package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.net.URI;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a page shows of errors, warnings and running builds. */
class OverlayTest {
    private static final String OVERLAY = "jyew-overlay dialog";
    private static final String CORNER = "jyew-status";

    @TempDir
    Path temp;

    private Sandbox app(String members, String markup) {
        return Sandbox.copyOf("templates/default", temp.resolve("my café #1"))
                .write(Sandbox.COUNTER, """
                package app;

                import static dev.jyew.Hooks.*;
                import static dev.jyew.Jyew.*;

                import dev.jyew.*;

                public record Counter(String label) implements Component {
                    %s
                    public Html view() {
                        var log = useState("");
                        return html(\"""
                            %s
                            \""");
                    }

                    public static void main(String[] args) { mount(new Counter("Clicks")); }
                }
                """.formatted(members, markup));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void anErrorIsADialogThatKeepsKeysFromTheAppAndComesBackWithEachFailedSave(Engine engine) {
        Sandbox app = app(
                "",
                "<input onblur={() -> log.update(all -> all + \"blur\")} onkeydown={e -> log.update(all -> all + e.key())}>"
                        + "<output>{log}</output>" + " <b>😀 filler</b>".repeat(6) + " <i>{label}</i>");
        try (Served served = app.serve("--editor", "cursor");
                Tab tab = new Tab(engine, served.url())) {
            tab.at("input").press("a");
            tab.eval("void addEventListener('keydown', ({key}) => document.title = key, true)");

            app.edit(Sandbox.COUNTER, "{label}", "{lable}");

            tab.shows(OVERLAY + " h2", "Cannot find lable.");
            tab.shows(OVERLAY + " mark", "lable");
            tab.shows(OVERLAY + " .hint", "Hint: Did you mean label?");
            tab.expect(OVERLAY + " mark").isInViewport();
            tab.expect(OVERLAY + " .tag >> nth=0").hasText("<input");
            tab.expect(OVERLAY + " a")
                    .hasAttribute(
                            "href",
                            Pattern.compile(
                                    "^cursor://file/.*/my%20caf%C3%A9%20%231/" + Sandbox.COUNTER + ":13:\\d+$"));
            tab.screenshot("overlay");
            tab.press("x", "Tab");
            tab.expect(OVERLAY + " button").isFocused();
            tab.press("Enter");
            tab.shows(OVERLAY);
            tab.expect("input").isFocused();
            assertThat(tab.page.title()).isNotIn("x", "Tab", "Enter");
            tab.press("b");
            tab.shows("output", "ab");

            app.edit(Sandbox.COUNTER, "\"Clicks\"", "\"Taps\"");
            tab.shows(OVERLAY + " mark", "lable");
            tab.press("Escape");
            tab.at(CORNER + " >> text=1 error").click();
            tab.page.setViewportSize(360, 640);
            tab.expect(OVERLAY + " button").isInViewport();
            tab.expect(OVERLAY + " mark").isInViewport();
            tab.screenshot("overlay-on-a-phone");

            app.edit(Sandbox.COUNTER, "{lable}", "{label}");
            tab.shows("i", "Taps");
            tab.shows("jyew-overlay, " + CORNER);
        }
    }

    @Test
    void aFailedFirstBuildHasAViewportAndOneCopyOfItsErrors() {
        try (Served served = app("", "{lable}").serve();
                Tab tab = new Tab(served.url());
                Tab plain = Tab.withoutScripts(served.url())) {
            tab.shows(OVERLAY + " mark", "lable");
            tab.shows("body h1, body pre");
            tab.expect("meta[name=viewport]").hasCount(1);
            assertThat(plain.at("body").innerText()).contains("Cannot find `lable`");
        }
    }

    @Test
    void aWarningWaitsInTheCornerForAsLongAsItHoldsAndASlowBuildShows() {
        Sandbox app = app("", "<input pattern=\"a\\sb\"><i>{label}</i>")
                .write("src/main/java/app/Other.java", "package app; class Other {}");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.shows("i", "Clicks");
            tab.expect(CORNER).containsText("1 warning");
            tab.shows(OVERLAY);

            app.edit("src/main/java/app/Other.java", "{}", "{ int added; }");
            served.awaitRebuild();
            tab.at(CORNER + " >> text=1 warning").click();
            tab.expect(OVERLAY + " h2").containsText("Warning: Java reads \\s as a space.");
            tab.screenshot("overlay-warning");
            app.edit(Sandbox.COUNTER, "a\\sb", "ab");
            tab.shows("jyew-overlay, " + CORNER);

            // Sass's warning has no place, and its sheet is made again with no build.
            app.write("a.scss", "@warn 'old';")
                    .edit("index.html", "</head>", "<link data-trunk rel=scss href=a.scss></head>");
            tab.expect(CORNER).containsText("1 warning");
            app.edit(Sandbox.COUNTER, "\"Clicks\"", "\"Taps\"");
            tab.shows("i", "Taps");
            tab.expect(CORNER).containsText("1 warning");
            app.write("a.scss", "b { color: red }");
            tab.shows(CORNER);

            // The hook holds the build until the file is there.
            Path gate = temp.resolve("gate");
            app.write("Wait.java", """
                    class Wait {
                        public static void main(String[] args) throws Exception {
                            while (!new java.io.File(args[0]).exists()) Thread.sleep(20);
                        }
                    }""")
                    .write(
                            "Trunk.toml",
                            "[[hooks]]\nstage = 'pre_build'\ncommand = '%s'\ncommand_arguments = ['Wait.java', '%s']"
                                    .formatted(Running.JAVA, gate));
            tab.shows(CORNER + " jyew-activity", "Building…");
            new Sandbox(temp).write("gate", "");
            tab.shows(CORNER);
        }
    }

    @Test
    void anExceptionMarksTheJavaThatCanHaveThrownIt() {
        Sandbox app = app(
                "static String none; @org.teavm.jso.JSBody(script = \"null.boom();\") static native void script();",
                """
                <button id="js" onclick={() -> script()}>Script</button>
                <button id="set" onclick={() -> log.set("a")}>Set</button> <button id="parse" onclick={() -> Integer.parseInt(label)}>Parse</button>
                @if (log.get().equals("a")) {
                  <p title={label}>Hello, {none.trim()} and {label}</p>
                }""");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.at("#js").click();
            tab.expect(OVERLAY + " h2").hasText(Pattern.compile("^Uncaught JavaScript Error: .*boom"));
            tab.expect(OVERLAY).not().containsText("Wasm");
            tab.shows(OVERLAY + " mark", "() -> script()");
            tab.press("Escape");

            tab.at("#parse").click();
            tab.shows(OVERLAY + " mark", "() -> Integer.parseInt(label)");
            tab.press("Escape");

            tab.at("#set").click();
            tab.expect(OVERLAY + " h2").containsText("NullPointerException");
            tab.shows(OVERLAY + " mark", "none.trim()");
            tab.screenshot("overlay-exception");
        }
    }

    @Test
    void aBackendsErrorShowsWithALinkToItsFile() {
        String backend = "backend/src/main/java/app/backend/Backend.java";
        Sandbox app = Sandbox.copyOf("templates/router", temp).withFreeBackendPort();
        try (Served served = app.serve("--editor", "mine://open?url=file://{file}");
                Tab tab = new Tab(served.url())) {
            tab.shows("h1", "Teas");
            String good = app.read(backend);

            app.write(backend, good + "class Broken { Missing field; }");

            tab.shows(OVERLAY + " mark", "Missing");

            assertThat(Path.of(URI.create(
                            tab.at(OVERLAY + " a").getAttribute("href").split("=", 2)[1])))
                    .isEqualTo(app.path(backend));

            // The backend does not listen until the file is there.
            app.write(
                    backend,
                    good.replaceFirst(
                            "(?s)class Backend.*?\\{",
                            "$0 static { while (!new java.io.File(\"../gate\").exists()) java.util.concurrent.locks.LockSupport.parkNanos(20_000_000); }"));
            tab.shows(CORNER + " jyew-activity", "Starting the backend…");
            app.write("gate", "");
            tab.shows("jyew-overlay, " + CORNER);
        }
    }
}
