package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prerendered pages: as a parser reads them, and as the app takes them over. */
class HydrationTest {
    private static final String OUTLINE = """
        [...document.querySelectorAll('#app > *')].map(function outline(node) {
          if (!node.localName) return node.data;
          const children = [...node.childNodes].map(outline).reduce((all, child) =>
            typeof child === 'string' && typeof all.at(-1) === 'string' ? [...all.slice(0, -1), all.at(-1) + child] : [...all, child], []);
          return [node.namespaceURI, node.localName, node.getAttributeNames().sort().map((name) => name + '=' + (name === 'style' ? node.style.cssText : node.getAttribute(name))), children.filter(Boolean)];
        }).map((tree) => JSON.stringify(tree))""";
    private static final String REMEMBER = "void (window.sent = [...document.querySelectorAll('#app :not(tbody)')])";
    private static final String REPLACED = "sent.filter((node) => !node.isConnected).map((node) => node.outerHTML)";

    @TempDir
    static Path temp;

    private static Sandbox app;
    private static Backend host;

    private final List<Route> held = new ArrayList<>();

    @BeforeAll
    static void build() {
        app = Sandbox.fixture("server", temp.resolve("app"));
        assertThat(app.jyew("build").succeeds().err())
                .containsOnlyOnce("warning:")
                .contains("warning: Same.All.zoned is written");
        host = Backend.ofFiles(app.path("dist"));
    }

    @AfterAll
    static void stop() {
        host.close();
    }

    /** Opens a page, changed on its way, whose app does not start until {@link #hydrate}. */
    private Tab open(String route, UnaryOperator<String> change) {
        String html = change.apply(app.read("dist/" + route + "index.html"));
        Tab tab = new Tab("about:blank", page -> {
            page.route("**/*.wasm", held::add);
            page.route(
                    host.url() + route,
                    request -> request.fulfill(new Route.FulfillOptions()
                            .setContentType("text/html")
                            .setBody(html)));
        });
        tab.page.navigate(
                host.url() + route,
                new com.microsoft.playwright.Page.NavigateOptions()
                        .setWaitUntil(com.microsoft.playwright.options.WaitUntilState.DOMCONTENTLOADED));
        tab.eval(REMEMBER);
        return tab;
    }

    private void hydrate(Tab tab) {
        tab.page.waitForCondition(() -> !held.isEmpty());
        held.remove(0).resume();
        tab.awaitLog("started");
        assertThat(tab.errors).isEmpty();
    }

    private static List<String> repairs(Tab tab) {
        return tab.warnings.stream().filter(line -> line.startsWith("jyew:")).toList();
    }

    private static String unrendered(String html) {
        return html.replaceAll("(?s)<!--jyew-->.*<!--/jyew-->", "");
    }

    @ParameterizedTest
    @CsvSource({"trees/, 400", "same/, 1"})
    void theServersHtmlParsesToWhatTheBrowserRenders(String route, int roots) {
        try (Tab parsed = open(route, html -> html)) {
            List<?> fromServer = (List<?>) parsed.eval(OUTLINE);
            hydrate(parsed);
            assertThat(repairs(parsed)).isEmpty();
            assertThat(parsed.eval(REPLACED)).isEqualTo(List.of());

            try (Tab rendered = open(route, HydrationTest::unrendered)) {
                hydrate(rendered);
                assertThat(fromServer).hasSize(roots).isEqualTo(rendered.eval(OUTLINE));
            }
        }
    }

    @Test
    void jsonKeepsItsDigitsAndRefusesTheSameOnBothSides() {
        try (Tab tab = Tab.withoutScripts(host.url() + "same/")) {
            assertThat(tab.at("li").allTextContents())
                    .satisfies(all -> assertThat(all.get(0))
                            .contains(
                                    "\"big\":-9223372036854775807,\"small\":1.0E-7,\"f\":0.1,\"exact\":1.10",
                                    "\"at\":\"2026-01-31T09:30:00.120Z\""))
                    .contains("$.day: expected a value such as 2026-01-31")
                    .endsWith("$: nested more than 500 deep");
        }
    }

    @Test
    void whatTheUserDidBeforehandIsKeptAndReachesTheState() {
        try (Tab tab = open("", html -> html)) {
            assertThat(
                            tab.eval(
                                    "[...document.querySelectorAll('textarea, select')].map((it) => it.value).concat(box.checked)"))
                    .isEqualTo(List.of("\nline", "m", true));
            tab.at("select").selectOption("l");
            tab.at("#box").uncheck();
            tab.at("#free").fill("free");
            tab.at("#text").fill("typed");
            tab.press("ArrowLeft");

            hydrate(tab);

            tab.type("!");
            tab.shows("output", "type!d 5 l false");
            tab.expect("#free").hasValue("free");
            tab.expect("[type=range]").hasAttribute("title", "set");
            assertThat(tab.eval(REPLACED)).isEqualTo(List.of());
            assertThat(repairs(tab)).isEmpty();
        }
    }

    @Test
    void updatesLandInTextsThatTheParserHasJoined() {
        try (Tab tab = open("", html -> html)) {
            hydrate(tab);
            tab.at("#step").click();

            tab.shows("#texts", "Ab1xyiend");
            tab.expect("svg > #g1").hasCount(1);
            tab.shows("#static", "Not the app's");
            assertThat(tab.eval(REPLACED)).isEqualTo(List.of());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        >Form<           => >Old<                  => div#app > h1: the server sent "Old" for "Form"
        title="right"    => title="wrong" lang="x" => the server sent title="wrong" for "right"
        <li>row 2</li>   => ``                     => ul: the server sent no <li>
        <ul>             => <hr>extra<ul>          => div#app: the server sent an extra <hr>
        output>          => strong>                => div#app: the server sent no <output>
        """)
    void aMismatchIsRepairedWithAWarning(String right, String wrong, String warning) {
        try (Tab tab = open("", html -> html.replace(right, wrong))) {
            hydrate(tab);
            tab.at("#step").click();

            tab.shows(
                    "#app h1, output, #texts, li, hr, strong, #app [lang]",
                    "Form",
                    "start 5 m true",
                    "Ab1xyiend",
                    "row 1",
                    "row 2",
                    "row 3");
            assertThat(repairs(tab)).anyMatch(line -> line.contains(warning));
            assertThat(tab.eval("sent.at(-1).isConnected")).isEqualTo(true);
        }
    }

    @Test
    void dataAndTheTitleComeWithThePageAndAreNotFetchedAgain() {
        try (Tab tab = open("data/", html -> html)) {
            List<String> fetched = new ArrayList<>();
            tab.page.onRequest(request -> fetched.add(request.url()));
            tab.shows("#app p", "hello </script><!-- there");
            assertThat(tab.page.title()).isEqualTo("Data <&>");

            hydrate(tab);
            tab.page.waitForResponse("**/greeting.txt", () -> tab.at("button").click());

            assertThat(fetched).filteredOn(url -> url.endsWith(".txt")).hasSize(1);
            assertThat(repairs(tab)).isEmpty();
            tab.expect("meta[name=description]").hasAttribute("content", "\"quoted\"");
            tab.at("a").click();
            tab.await("document.title === 'Own title' && !document.querySelector('meta[name=description]')");
        }
    }

    @Test
    void aRequestWithATokenShowsTheServersAnswerUntilItsOwnIsThere() {
        try (Tab tab = open("data/", html -> html)) {
            List<Route> signed = new ArrayList<>();
            tab.page.route("**/greeting.txt", signed::add);
            tab.eval("localStorage.token = 'secret'");

            hydrate(tab);
            tab.page.waitForCondition(() -> !signed.isEmpty());
            tab.shows("#app p", "hello </script><!-- there");
            assertThat(signed.get(0).request().headerValue("Authorization")).isEqualTo("secret");

            signed.get(0).fulfill(new Route.FulfillOptions().setBody("hello, you"));
            tab.shows("#app p", "hello, you");
            assertThat(tab.eval(REPLACED)).isEqualTo(List.of());
        }
    }

    @Test
    void aViewThatNeedsABrowserFailsTheBuildAtItsLine() {
        Sandbox broken = Sandbox.copyOf("templates/default", temp.resolve("broken"))
                .write("Trunk.toml", "jyew.prerender = ['/']")
                .edit(Sandbox.COUNTER, "useState(0)", "useState(dev.jyew.services.Storage.local().keys().size())");

        assertThat(broken.jyew("build").fails(1))
                .contains("Prerendering / failed", "Storage only works in a browser", "Counter.java:");
        assertThat(broken.path("dist")).doesNotExist();
        assertThat(broken.write("Trunk.toml", "jyew.prerender = ['/../x']")
                        .jyew("build")
                        .fails(1))
                .contains("Trunk.toml:1", "cannot be a page's file");
    }
}
