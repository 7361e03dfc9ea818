package dev.jyew.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import dev.jyew.browser.Intl;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the framework does with a browser's forms, history and services: in a release, under the strict policy. */
@ParameterizedClass
@EnumSource(Engine.class)
class PageTest {
    private static Sandbox app;
    private static Backend host;

    @Parameter
    Engine engine;

    private Tab tab;

    @BeforeAll
    static void build(@TempDir Path temp) {
        app = Sandbox.fixture("page", temp)
                .write("package.json", new Sandbox(Running.ROOT).read("examples/npm_and_rest/package.json"));
        app.npmInstall().jyew("build", "--release").succeeds();

        host = Backend.ofApp(app.path("dist"), Tab.STRICT_POLICY);
    }

    @AfterAll
    static void stop() {
        host.close();
    }

    @AfterEach
    void close() {
        if (tab != null) {
            tab.close();
            assertThat(tab.errors).isEmpty();
        }
    }

    private void open(String path) {
        tab = new Tab(engine, host.url() + path);
        tab.await("window.wasmBindings");
    }

    private void gives(String button, String... lines) {
        tab.at("#forget").click();
        tab.at("#" + button).click();
        tab.shows("li", lines);
    }

    @Test
    void aClearedNumberIsNullOrElseStopsItsForm() {
        open("controls");
        tab.at("#rank").pressSequentially("4");
        tab.press("Backspace");
        tab.at("#age").click();
        tab.press("End", "Backspace", "Backspace", "Enter", "Tab");
        tab.shows("#state", "Ann 3 null true s green 2");
        tab.expect("#age:invalid").hasValue("");
        tab.shows("#sent", "");

        tab.at("#age").pressSequentially("3\n");
        tab.shows("#sent", "Ann 3");
    }

    @Test
    void aResetTakesControlsAndStatesBack() {
        open("controls");
        Stream.of("#name", "#note").forEach(field -> tab.at(field).fill("Other"));
        tab.at("#age").fill("");
        tab.at("#rank").fill("4");
        Stream.of("#agreed", "#l").forEach(box -> tab.at(box).click());
        tab.at("#tea").selectOption("black");
        tab.shows("#state", "Other 30 4 false l black 2");

        tab.at("#reset").click();

        tab.shows("#state", "Ann 30 null true s green 2");
        assertThat(
                        tab.eval(
                                "[...document.forms[0]].slice(0, 8).map((it) => /x$|o$/.test(it.type) ? it.checked : it.value).join()"))
                .isEqualTo("Ann,30,,true,true,false,green,Start");
        tab.shows(":invalid");
    }

    @Test
    void aResetGoesBackToWhatTheAppLastSet() {
        open("controls");
        tab.at("#load").click();
        tab.at("#name").pressSequentially("by");
        tab.at("#s").click();
        tab.at("#reset").click();
        tab.shows("#state", "Bob 30 null true l green 2");

        tab.at("#own").fill("kept");
        tab.at("#own").evaluate("(it) => it.form.reset()");
        tab.expect("#own").hasValue("kept");
        tab.shows("#sent", "kept");
    }

    @Test
    void aValueThatChangesWithNoInputEventReachesTheState() {
        open("controls");
        tab.at("x-stars").click();
        tab.at("#tea")
                .evaluate("(it) => { it.value = 'black'; it.dispatchEvent(new Event('change', { bubbles: true })); }");
        tab.shows("#state", "Ann 30 null true s black 3");
        assertThat(tab.at("x-stars").evaluate("(it) => it.value")).isEqualTo(3);

        tab.at("#name").evaluate("(it) => (it.value = 'Filled in')");
        tab.at("#send").click();
        tab.shows("#sent", "Filled in 30");
        tab.at("#edit").click();
        tab.expect("#title").isFocused();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node.before(font); font.append(node);",
                "node.replaceWith(font); font.innerHTML = '<font></font>'; font.firstChild.append(node.data);"
            })
    void aTranslatedPageStaysUpToDate(String translate) {
        open("translated");
        for (int n = 1; n <= 3; n++) {
            tab.eval("""
                    for (const parent of document.querySelectorAll("p, b"))
                      for (const node of [...parent.childNodes].filter((each) => each.data?.trim())) {
                        const font = document.createElement("font");
                      """ + translate + "}");
            tab.at("#add").click();
            tab.shows(
                    "p", n == 2 ? "The basket is empty now." : "Ready to order.", n + " items", n == 2 ? "abc" : "cda");
        }
    }

    @Test
    void aHoleThatStartsEmptyLeavesAScriptsNodesAlone() {
        open("shared");
        tab.eval("document.querySelectorAll('p').forEach((each) => each.append(' other'))");
        for (int n = 1; n <= 2; n++) {
            tab.at("button").click();
            tab.shows("p", n + " other", "n" + n + " other", "b" + n + " other");
        }
    }

    @Test
    void anElementStaysUntilItsAnimationEnds() {
        // An animation that the classes did not start is not waited for.
        String finish =
                "document.getAnimations().forEach((each) => each.animationName === 'countdown' || each.finish())";
        open("transitions");
        tab.at("button").click();
        tab.shows("li.grow-enter, p:not([class*=enter])", "Saved", "Plain", "1", "2");
        assertThat(tab.eval("getComputedStyle(document.querySelector('.toast')).opacity < 0.5"))
                .isEqualTo(true);
        tab.eval(finish);
        tab.shows(".grow-enter");

        tab.at("button").click();
        tab.shows("p, li", "Saved", "1", "2");
        tab.shows(".fade-leave[inert], .grow-leave[inert]", "Saved", "1", "2");
        tab.at("button").click();
        tab.eval(finish);
        tab.shows("p, li", "Saved", "Plain", "1", "2");
        tab.shows("[inert]");
    }

    private void isAtTheEnd() {
        tab.await("Math.abs(document.getElementById('end').getBoundingClientRect().top) < 2");
        tab.shows("h1, output", "guide", "/guide#end");
        tab.press("Tab");
        tab.expect("#after").isFocused();
    }

    @Test
    void aFragmentScrollsAndMovesTheFocus() {
        open("guide#end");
        isAtTheEnd();
        for (String link : List.of("#fragment", "#whole")) {
            tab.at(link).click();
            isAtTheEnd();
        }
        assertThat(tab.loads).isOne();
    }

    @Test
    void aFragmentThatNamesNoElementLetsThePageScroll() {
        open("guide#tab=2");
        tab.expect("#end").isAttached();
        tab.eval("scrollTo(0, 500), document.body.append('More')");
        assertThat(tab.eval("scrollY")).isEqualTo(500);
    }

    @Test
    void aNavigationStartsAtTheTopAndSaysTheTitle() {
        open("guide");
        tab.at("#after").click();
        tab.shows("[aria-live]", "Page home");
        tab.press("Tab");
        tab.expect("#first").isFocused();

        tab.eval("history.back()");
        tab.shows("[aria-live]", "Page guide");
        tab.await("scrollY > 2000");
        tab.at("#to-editor").click();
        tab.expect("textarea").isFocused();
    }

    @Test
    void anAddressThatTheBrowserRefusesIsWrittenLater() {
        open("guide");
        tab.eval(
                "void (history.replaceState = history.pushState = () => { throw new DOMException('Too many', 'SecurityError'); })");
        tab.at("#search").pressSequentially("tea");
        tab.shows("output", "/guide?q=tea");
        tab.at("#to-editor").click();
        tab.shows("h1", "editor");

        tab.eval("delete history.replaceState, delete history.pushState");
        tab.await("location.pathname === '/editor'");
        tab.eval("history.back()");
        tab.shows("h1", "guide");
    }

    @Test
    void aLeaveGuardAsksBeforeALinkBackAndAPageLoad() {
        List<String> asked = new ArrayList<>();
        open("guide");
        tab.page.onDialog(dialog -> {
            asked.add(dialog.type().equals("confirm") ? dialog.message() : dialog.type());
            dialog.dismiss();
        });
        tab.at("#to-editor").click();
        tab.at("textarea").pressSequentially("Draft");
        tab.at("#first").click();
        tab.page.waitForCondition(() -> asked.size() == 1);
        tab.eval("history.back()");
        tab.page.waitForCondition(() -> asked.size() == 2);
        tab.await("location.pathname === '/editor'");
        tab.expect("textarea").hasValue("Draft");
        String isUnloadStopped = "!dispatchEvent(new Event('beforeunload', { cancelable: true }))";
        assertThat(tab.eval(isUnloadStopped)).isEqualTo(true);

        tab.at("button").click();
        tab.shows("h1", "saved");
        assertThat(tab.eval(isUnloadStopped)).isEqualTo(false);
        tab.eval("history.go(-2)");
        tab.shows("h1", "guide");
        assertThat(asked).containsExactly("Discard it?", "Discard it?");
    }

    @Test
    void aRenderedPageHydratesWithItsStylesAndSettings() {
        assertThat(app.read("dist/rendered/index.html")).contains("<i>Soon</i>", "https://example.org/&lt;/script");
        open("rendered");
        tab.shows("#scoped, b, i", "https://example.org/</script>é", "2");
        tab.expect("#scoped").hasCSS("color", "rgb(0, 0, 255)");
        tab.expect("#inline").hasCSS("color", "rgb(0, 128, 0)");
        tab.at("#inline").click();
        tab.expect("#inline").hasCSS("color", "rgb(255, 0, 0)");
        // The browser reports the server's own style attribute.
        assertThat(tab.errors).hasSizeLessThan(2).allMatch(error -> error.contains("style"));
        tab.errors.clear();
    }

    @Test
    void aResetUndoesWhatWasTypedBeforeHydration() {
        String typeEarly =
                "document.addEventListener('readystatechange', () => document.forms[0] && (document.forms[0][0].value = 'Early'), { once: true })";
        tab = new Tab(engine, host.url() + "rendered", page -> page.addInitScript(typeEarly));
        tab.shows("output", "Early");
        tab.at("button").click();
        tab.shows("output", "Ann");
        tab.errors.removeIf(error -> error.contains("style"));
    }

    @Test
    void scriptsWorkersAndALazyPackageNeedNoEval() {
        String fetched = "performance.getEntriesByType('resource').filter((each) => /%s/.test(each.name)).length";
        open("parts");
        gives("script", "2", "from Java", "true");
        gives("worker", "42 https://example.org/</script>é");
        assertThat(tab.eval(fetched.formatted("chunk-"))).isEqualTo(0);
        gives("lazy", "<p><em>a</em></p>");
        assertThat(tab.eval(fetched.formatted("chunk-"))).isEqualTo(1);
        assertThat(tab.eval(fetched.formatted("wasm|scripts"))).isEqualTo(2);
    }

    @Test
    void intlSpeaksTheVisitorsLanguageAndTheJvmHasTheSamePlurals() {
        tab = Tab.inZone(engine, host.url() + "parts", "Asia/Tokyo");
        tab.at("#intl").click();
        tab.expect("li").hasCount(15);
        assertThat(String.join("|", tab.at("li").allTextContents())
                        .replaceAll("[’']", "_")
                        .replace('\u00A0', ' '))
                .isEqualTo(
                        "de-CH|6. März 2026|05.03.26|06.03.26, 08:30|vor 3 Stunden|9_223_372_036_854_775_807|1.01|25%|CHF 12.35|ONE|08:30|05.03.26, 18:30|01:30|23:30|14:00");

        List<Integer> counts = IntStream.concat(IntStream.rangeClosed(-2, 125), IntStream.of(1000, 1001, 1_000_000))
                .boxed()
                .toList();
        String languages =
                "ar be bg bn bs ca cs da de el en es et fa fi fr he hi hr hu id is it ja ko lt lv mk ms nb nl pl pt pt-PT ro ru sk sl sr sv th tr uk vi zh";
        for (String language : languages.split(" ")) {
            // Chromium leaves out the data of some languages.
            if (tab.eval("Intl.PluralRules.supportedLocalesOf('" + language + "').length")
                    .equals(1)) {
                assertThat(counts.stream()
                                .map(count -> Intl.plural(count, language).name())
                                .toList())
                        .as(language)
                        .isEqualTo(tab.eval(counts + ".map((count) => plural(count, '" + language + "'))"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void copiedTextCanBePastedAlsoOnAPageThatIsNotSecure(boolean isSecure) {
        open("parts");
        tab.eval(isSecure ? "0" : "delete Navigator.prototype.clipboard");
        gives("copy", "thé");
        tab.at("#target").press("Control+v");
        tab.expect("#target").hasValue("thé");
        if (!isSecure) {
            gives(
                    "paste",
                    "java.lang.IllegalStateException: The browser refused the clipboard: reading it needs HTTPS.");
        } else if (engine == Engine.CHROMIUM) {
            tab.page.context().grantPermissions(List.of("clipboard-read"));
            gives("paste", "thé");
        }
    }

    @Test
    void aFileIsSaved() {
        open("parts");
        if (engine == Engine.FIREFOX) {
            Path file = Engine.FIREFOX_DOWNLOADS.resolve("thé.csv");
            tab.at("#save").click();
            tab.page.waitForCondition(
                    () -> tab.eval("true").equals(file.toFile().length() > 0));
            assertThat(file).usingCharset(UTF_8).hasContent("a,é");
        } else {
            Download file = tab.page.waitForDownload(() -> tab.at("#save").click());
            assertThat(file.suggestedFilename()).isEqualTo("thé.csv");
            assertThat(file.path()).usingCharset(UTF_8).hasContent("a,é");
        }
    }

    @Test
    void anEventStreamOutlastsAGatewayErrorAndEndsWhenTold() {
        List<String> ids = new java.util.concurrent.CopyOnWriteArrayList<>();
        host.server().createContext("/events", exchange -> {
            ids.add(String.valueOf(exchange.getRequestHeaders().getFirst("Last-Event-ID")));
            String events = ids.size() == 1
                    ? "\uFEFFretry: 10\r\nid: 7\r\ndata: a\r\ndata:b\r\n\r\n: comment\nid: 8\ndata: cut off"
                    : "event: other\ndata: x\n\ndata: é\r\r";
            exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
            Backend.answer(
                    exchange,
                    List.of(200, 502, 200, 204).get(ids.size() - 1),
                    ids.size() == 4 ? new byte[0] : events.getBytes(UTF_8));
        });
        try {
            open("parts");
            gives("events", "a b", "true", "true", "é", "true", "false");
            assertThat(ids).containsExactly("null", "7", "7", "7");
            tab.errors.removeIf(error -> error.contains("502"));
        } finally {
            host.server().removeContext("/events");
        }
    }

    @Test
    void aStreamFromAnotherOriginReconnectsWithNoPreflight() {
        List<String> requests = new java.util.concurrent.CopyOnWriteArrayList<>();
        try (Backend other = Backend.ofApp(app.path("dist"), "default-src 'none'");
                Backend lax = Backend.ofApp(app.path("dist"), "connect-src *")) {
            other.server().createContext("/events", exchange -> {
                requests.add(exchange.getRequestMethod() + " "
                        + exchange.getRequestHeaders().getFirst("Last-Event-ID"));
                exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
                exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
                boolean isFirst = requests.size() == 1;
                Backend.answer(
                        exchange,
                        isFirst ? 200 : 204,
                        (isFirst ? "retry: 10\nid: 7\ndata: a\n\n" : "").getBytes(UTF_8));
            });
            tab = new Tab(engine, lax.url() + "parts");
            tab.await("window.wasmBindings");
            tab.eval("document.head.insertAdjacentHTML('afterbegin', '<base href=" + other.url() + ">')");
            gives("events", "a", "true", "false");
            assertThat(requests).containsExactly("GET null", "GET 7");
            tab.errors.removeIf(error -> error.contains("establish a connection"));
        }
    }

    @Test
    void anUncaughtExceptionReachesTheHandlerAndIsTracedToItsLine() {
        open("parts");
        tab.at("#throw").click();
        tab.at("#overflow").click();
        tab.expect("li").hasCount(2);
        tab.errors.clear();
        app.write("report.txt", String.join("\n", tab.at("li").allTextContents()));
        List<String> source = app.read("src/main/java/app/Parts.java").lines().toList();
        int line = 1 + source.indexOf("        return names.get(0); // The list is empty.");

        assertThat(app.jyew("trace", "report.txt").succeeds().out())
                .containsPattern(
                        "^java.lang.IndexOutOfBoundsException.*\\s+at app.Parts.firstOf\\(Parts.java:" + line + "\\)")
                .contains("at app.Parts.recurse(Parts.java:" + (line - 4) + ")")
                .doesNotContain("wasm-function");
        assertThat(app.files("dist").keySet()).noneMatch(name -> name.endsWith(".map"));

        String kept = app.files("target/jyew/maps").keySet().iterator().next();
        app.write("shop.map", app.read("target/jyew/maps/" + kept).replaceFirst("\\p{XDigit}{16}", "0".repeat(16)));
        assertThat(app.jyew("trace", "--map", "shop.map", "report.txt").fails(1))
                .contains("is the map of 0000");
    }
}
