package dev.jyew.e2e.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an app takes from the browser: modern JavaScript, and a locale. */
class ScriptsAndLocalesTest {
    private static final String AMOUNT = "{String.format(\"%,.1f\", 1234.5)}";

    @TempDir
    Path temp;

    private Sandbox showing(String hole) {
        return Sandbox.copyOf("templates/default", temp).edit(Sandbox.COUNTER, "Hello from Java", hole);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wasm", "js"})
    void aScriptMayUseModernSyntaxAndSeveralImports(String target) {
        Sandbox app = showing("{Scripts.greet(\"Ann\")}, {Scripts.both()}")
                .write("Trunk.toml", "jyew.target = '" + target + "'")
                .write("a.js", "export const name = 'A';")
                .write("b.js", "export const name = 'B';")
                .write("src/main/java/app/Scripts.java", """
    package app;
    import org.teavm.jso.*;
    class Scripts {
        @JSBody(params = "name", script = "const [first, ...rest] = name; return `Hi ${first}${rest?.join('') ?? ''}`;")
        static native String greet(String name);

        @JSBody(script = "return a.name + b.name;", imports = {
            @JSBodyImport(alias = "a", fromModule = "./a.js"), @JSBodyImport(alias = "b", fromModule = "./b.js")})
        static native String both();
    }
    """);

        try (Backend site = app.release();
                Tab tab = new Tab(site.url())) {
            tab.shows("h1", "Hi Ann, AB");
        }
    }

    @Test
    void scriptsReachLexicalGlobalsAndImportsThatAreNotBundled() {
        Sandbox app = showing("{Scripts.run()}")
                .edit("index.html", "</head>", """
                    <script type="importmap">{"imports": {"mapped": "./own.js"}}</script>
                    <script>let count = 0; const editor = "mine";</script>
                    <link data-trunk rel="copy-file" href="own.js"><meta id="editor"></head>""")
                .write("own.js", "export const name = 'A';")
                .write("src/main/java/app/Scripts.java", """
    package app;
    import org.teavm.jso.*;
    @JSClass class Scripts implements JSObject {
        @JSTopLevel @JSProperty static native void setCount(int count);
        @JSTopLevel @JSProperty static native String getEditor();

        @JSBody(script = "Promise.all([import('mapped'), import('./own.js')]).then(([a, b]) => document.title = a.name + b.name + count)")
        static native void load();

        static String run() {
            setCount(5);
            load();
            return getEditor();
        }
    }
    """);

        try (Backend site = app.release();
                Tab tab = new Tab(site.url())) {
            tab.shows("h1", "mine");
            tab.await("document.title === 'AA5'");
        }
        assertThat(app.edit("index.html", "importmap", "text/plain")
                        .jyew("build")
                        .succeeds()
                        .output())
                .contains("warning: `mapped` is not bundled", "Scripts.java:7", "npm install mapped esbuild");
    }

    private static void showsToAGerman(Sandbox app, String expected) {
        try (Backend site = app.release();
                Tab tab = new Tab(
                        site.url(),
                        page -> page.addInitScript("Object.defineProperty(navigator, 'language', {value: 'de-DE'})"))) {
            tab.shows("h1", expected);
        }
    }

    @Test
    void theDefaultLocaleIsAmericanUnlessTheProjectAsksForTheBrowsers() {
        Sandbox app = showing(AMOUNT);
        showsToAGerman(app, "1,234.5");
        showsToAGerman(app.write("Trunk.toml", "jyew.locale = 'browser'"), "1.234,5");
    }

    @Test
    void aConfiguredLocaleAlsoHoldsForPrerenderedPages() {
        Sandbox app = showing(AMOUNT).write("Trunk.toml", "jyew.locale = 'it-IT'\njyew.prerender = ['/']");

        showsToAGerman(app, "1.234,5");
        assertThat(app.read("dist/index.html")).contains("1.234,5");
    }

    @Test
    void aMalformedLocaleIsReportedAtItsLine() {
        assertThat(showing(AMOUNT)
                        .write("Trunk.toml", "[jyew]\nlocale = 'de_DE'")
                        .jyew("build")
                        .fails(1))
                .contains("Trunk.toml:2", "de_DE");
    }
}
