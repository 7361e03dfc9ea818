package dev.jyew.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.options.FilePayload;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The renderer's cases that need a real browser and real input. The others are tests of the framework module. */
@ParameterizedClass
@EnumSource(Engine.class)
class DomCasesTest {
    @Parameter
    Engine engine;

    private static Backend host;
    private Tab tab;
    private int step;

    @BeforeAll
    static void build(@TempDir Path temp) {
        host = Sandbox.fixture("dom", temp).release();
    }

    @AfterAll
    static void stop() {
        host.close();
    }

    @AfterEach
    void close() {
        if (tab != null) {
            assertThat(tab.errors).isEmpty();
            tab.close();
        }
    }

    private void open(String name) {
        tab = new Tab(engine, host.url() + "?" + name);
        tab.await("window.wasmBindings");
    }

    private void step() {
        tab.eval("document.querySelector('main').dispatchEvent(new Event('step'))");
        tab.expect("main").hasAttribute("data-step", String.valueOf(++step));
    }

    private void logged(String... entries) {
        tab.await("(globalThis.log ?? []).length >= " + entries.length);
        assertThat(tab.eval("(globalThis.log ?? []).splice(0)")).isEqualTo(List.of(entries));
    }

    private Object of(String selector, String expression) {
        return tab.at(selector).evaluate("it => " + expression);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMovedRowKeepsFocusAndSelection(boolean browserCanMove) {
        open("rows");
        tab.eval(browserCanMove ? "0" : "delete Element.prototype.moveBefore");
        tab.at("#b").click();
        tab.type("text");
        tab.press("Shift+ArrowLeft");
        for (int i = 0; i < 2; i++) {
            step();
            assertThat(tab.eval(
                            "(it => [it.id, it.value, it.selectionStart, it.selectionEnd])(document.activeElement)"))
                    .isEqualTo(List.of("b", "text", 3, 4));
        }
    }

    @Test
    void aControlledFieldKeepsTheCaretAndRefusesWhatTheAppDoes() {
        open("text");
        tab.at("#text").click();
        tab.press("ArrowLeft");
        tab.type("bb");
        tab.shows("output", "abbc");

        tab.at("#digits").click();
        tab.press("ArrowLeft");
        tab.type("x5x6");
        tab.expect("#digits").hasValue("1562");

        for (String field : List.of("#number", "#bound")) {
            tab.at(field).selectText();
            tab.type("1.05");
            tab.expect(field).hasValue("1.05");
        }
    }

    @Test
    void aRenderDoesNotDisturbComposition() {
        if (engine == Engine.FIREFOX) {
            // WebDriver cannot drive an input method, so its events are sent by script.
            open("text");
            of("#digits", "{ it.dispatchEvent(new CompositionEvent('compositionstart')); it.value += 'xに'; }");
            step();
            tab.expect("#digits").hasValue("12xに");
            return;
        }
        open("text");
        tab.at("#digits").click();
        var input = tab.page.context().newCDPSession(tab.page);
        input.send(
                "Input.imeSetComposition",
                com.google.gson.JsonParser.parseString("{text: 'xに', selectionStart: 2, selectionEnd: 2}")
                        .getAsJsonObject());
        step();
        tab.expect("#digits").hasValue("12xに");

        JsonObject committed = new JsonObject();
        committed.addProperty("text", "日本");
        input.send("Input.insertText", committed);
        step();
        tab.expect("#digits").hasValue("12日本");
    }

    @Test
    void uncontrolledEditsStayAndAnEmptyValueClears() {
        open("text");
        tab.expect("textarea").hasValue("\nfull");
        tab.at("#free").fill("mine");
        tab.at("#box").check();
        step();

        tab.expect("#free").hasValue("mine");
        tab.expect("#box").isChecked();
        tab.expect("textarea").hasValue("");
    }

    @Test
    void valuesAreAppliedAfterOptionsAndLimits() {
        open("selects");
        Map.of("#fixed", "c", "#range", "150", "#half", "0.5", "#both", "150", "#limit", "150")
                .forEach((field, value) -> tab.expect(field).hasValue(value));
        tab.expect("#many").hasValues(new String[] {"a", "c"});
        tab.at("#moved").selectOption("b");
        step();

        Map.of("#late", "c", "#moved", "c", "#both", "250")
                .forEach((field, value) -> tab.expect(field).hasValue(value));
    }

    @Test
    void refusedTogglesGoBackAfterTheHandlerHasSeenThem() {
        open("toggles");
        tab.at("#refused").click();
        logged("saw true");
        tab.expect("#refused").not().isChecked();
        tab.at("#accepted").click();
        tab.at("#b").click();

        assertThat(tab.eval("[accepted.checked, a.checked, b.checked]")).isEqualTo(List.of(true, true, false));
        step();
        tab.expect("#b").isChecked();
    }

    @Test
    void aSelectBindsAnEnumInAModalThatGivesTheFocusBack() {
        open("modal");
        tab.at("#opener").click();
        tab.at("select").selectOption("LARGE");
        tab.shows("output", "true");
        tab.at("#done").click();
        tab.expect("dialog").hasCount(0);
        tab.expect("#opener").isFocused();

        tab.at("#opener").click();
        tab.expect("select").hasValue("LARGE");
        tab.at("select").selectOption("");
        tab.shows("output", "false");
    }

    @Test
    void attributesAndProperties() {
        open("attributes");
        assertThat(of("#flags", "it.innerHTML"))
                .isEqualTo("<input disabled=\"\" readonly=\"\" required=\"\" hidden=\"\"><x-box open=\"\"></x-box>");
        assertThat(of("#words b", "[...it.attributes].map(a => a.value)")).isEqualTo(Collections.nCopies(5, "true"));
        assertThat(of(
                        "#props",
                        "[it.getAttribute('list'), it.getAttribute('form'), it.indeterminate, it.nextSibling.muted]"))
                .isEqualTo(List.of("l", "f", true, true));
        assertThat(of("#custom", "JSON.stringify([it.items, it.label])")).isEqualTo("[[1,{\"a\":true}],\"x\"]");
        step();
        assertThat(of("#flags", "it.innerHTML")).isEqualTo("<input><x-box></x-box>");
        assertThat(of("#words b", "[...it.attributes].map(a => a.value)")).isEqualTo(Collections.nCopies(5, "false"));
        assertThat(of("#nulls", "it.innerHTML")).isEqualTo("<a tabindex=\"0\"></a><img alt=\"\" class=\"a b\">");
        step();
        assertThat(of("#words", "it.innerHTML")).isEqualTo("<b></b>");
    }

    @Test
    void namespacesFollowTheRealParent() {
        open("namespaces");
        step();
        assertThat(
                        of(
                                "main",
                                "[...it.querySelectorAll('*')].map(e => e.localName + ':' + e.namespaceURI.split('/').pop()).join(' ')"))
                .isEqualTo(
                        "a:xhtml svg:svg a:svg linearGradient:svg circle:svg use:svg foreignObject:svg div:xhtml svg:svg g:svg span:xhtml rect:svg"
                                + " math:MathML msqrt:MathML mi:MathML");
        assertThat(
                        of(
                                "main > svg",
                                "[it.viewBox.baseVal.width, it.className.baseVal, it.querySelector('use').href.baseVal, it.children[1].attributes[0].prefix]"))
                .isEqualTo(List.of(1, "c1", "#1", "xml"));
        step();
        assertThat(of("use", "it.attributes.length")).isEqualTo(0);
    }

    @Test
    void tablesTextAndEscaping() {
        open("text");
        step();
        assertThat(of("table#fixed", "it.innerHTML")).isEqualTo("<tbody><tr><td>1</td><td>7</td></tr></tbody>");
        assertThat(of("#rows", "it.innerHTML")).isEqualTo("<tbody><tr><td>1</td></tr></tbody>");
        assertThat(tab.at("#spaces, pre, #entities").allTextContents())
                .containsExactly(
                        "a b c d",
                        "\nline",
                        "&\u00A0😀|&amp;0later1.00.51.0E210.1 -0.0 3.3333333333333335E-5 1.0E7 Infinity");
        assertThat(of("#hostile", "[it.title, it.textContent]"))
                .isEqualTo(Collections.nCopies(2, "\"><img src=x>&amp;"));
        assertThat(of(
                        "#urls",
                        "[...it.querySelectorAll('*')].flatMap(e => [...e.attributes].map(a => a.value)).join()"))
                .isEqualTo("/ok,/ok,/ok,mailto:a,mailto:a,mailto:a");
    }

    @Test
    void eventsReachTheRightListeners() {
        open("bubbling");
        tab.at("#quiet input").click();
        logged("enter parent", "enter child", "focus");
        of(
                "#quiet",
                "['scroll', 'load', 'error'].map((type, i) => it.children[Math.min(i, 1)].dispatchEvent(new Event(type)))");
        logged("scroll", "load", "error");

        of("#native", "it.addEventListener('click', e => e.stopPropagation())");
        Stream.of("#stops", "#native", "#nested span")
                .forEach(selector -> tab.at(selector).click());
        logged("SPAN in BUTTON", "ancestor");
        of("p", "it.appendChild(new Text()).dispatchEvent(new MouseEvent('click', {bubbles: true}))");
        logged("box");

        assertThat(
                        of(
                                "form",
                                "['wheel', 'touchmove'].map(type => it.dispatchEvent(new Event(type, {bubbles: true, cancelable: true})))"))
                .isEqualTo(List.of(false, false));
        tab.at("[name=q]").fill("query");
        tab.press("Enter");
        logged("query");
        assertThat(tab.loads).isOne();
    }

    @Test
    void eventsAreTyped() {
        open("bubbling");
        tab.at("#typed").click();
        tab.press("Escape");
        of(
                "#typed",
                "{ const d = new DataTransfer(); d.setData('text/plain', 'pasted'); it.dispatchEvent(Object.assign(new Event('paste'), {clipboardData: d})) }");
        of("x-box", "it.dispatchEvent(new CustomEvent('ping', {bubbles: true, detail: {a: 1}}))");
        tab.at("#file").setInputFiles(new FilePayload("a.txt", "text/plain", "é".getBytes(UTF_8)));

        logged("mouse0", "Escapefalse", "pasted", "{\"a\":1}", "a.txt é");
    }

    @Test
    void listenersThatChangeDuringAnEvent() {
        open("changing");
        tab.at("#gone").click();
        logged("existing");

        tab.at("input").click();
        while (step < 100) {
            step();
        }
        tab.shows("output", "true");
        tab.at("#latest").click();
        logged("handler 100");
        step();
        tab.at("#latest").click();
        logged();
    }

    @ParameterizedTest
    @CsvSource({"portal, #outside", "inner-portal, #inside"})
    void aPortalBelongsToItsLogicalParent(String name, String target) {
        open(name);
        tab.at(target + " button").click();
        tab.at(target + " i").click();
        logged("logical");
        step();
        assertThat(of(target, "it.innerHTML")).isEqualTo("<i>kept</i><u>u</u><button>context</button>");
        step();
        assertThat(of(target, "it.childNodes.length")).isEqualTo(1);
    }

    @Test
    void shadowTrees() {
        open("bubbling");
        tab.at("x-box button").click();
        logged("box");
        tab.close();

        open("shadow");
        tab.at("input").click();
        logged("click", "change");
    }

    @Test
    void appsShareAPage() {
        open("apps");
        tab.at("#nest b").click();
        tab.at("#two p").click();
        tab.at("#two p").click();

        logged("nested", "one", "two", "two");
        assertThat(of("#one", "it.childNodes.length")).isEqualTo(0);
    }

    @Test
    void nullAndDivisionByZeroReachTheBoundaryAsOnTheJvm() {
        open("errors");
        step();

        tab.shows("main b", "true", "/ by zero", "/ by zero", "-2147483648");
    }

    @Test
    void aReleaseKeepsTheBufferHeapIfTheAppUsesIt() {
        open("buffer");

        tab.shows("main", "42");
    }

    @Test
    void longListsDeepTreesAndForeignNodes() {
        open("large");
        assertThat(
                        tab.eval(
                                "document.querySelector('main > div').textContent + document.querySelector('ul').children.length"))
                .isEqualTo("core100000");
        tab.close();

        open("foreign");
        step();
        tab.expect("main canvas").hasCount(1);
    }
}
