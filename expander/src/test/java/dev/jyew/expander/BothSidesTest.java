package dev.jyew.expander;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.internal.dom.VoidElements;
import dev.jyew.server.Server;
import dev.jyew.testing.Screen;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the expander decides while it compiles, the framework decides again at run time. The two must agree. */
class BothSidesTest {
    private static final List<String> TAGS =
            List.of("div", "input", "textarea", "select", "option", "video", "my-element");
    private static final List<String> ATTRIBUTES = List.of(
            "value=\"a\"",
            "value={\"a\"}",
            "checked",
            "checked={true}",
            "checked={false}",
            "selected",
            "selected={true}",
            "muted",
            "muted={false}",
            "indeterminate",
            "disabled",
            "disabled={true}",
            "data-flag",
            "data-flag={true}",
            "once=\"true\"",
            "href=\"javascript:go()\"",
            "href={\"javascript:go()\"}",
            "title=\"a|b\"",
            "class=\"a|b\" class:on={true}",
            "prop:value={\"a\"}");

    /** The attributes, and the properties that they set, of each element. */
    private static List<String> inPage(String source) {
        try (Screen screen = Snippet.mount(source)) {
            return screen.findAll("section > *").stream()
                    .map(each -> each.html()
                            + Stream.of("value", "checked", "selected", "muted", "indeterminate")
                                    .map(each::property)
                                    .toList())
                    .toList();
        }
    }

    private static String app(String tag, String spread) {
        return Snippet.app(
                "",
                ATTRIBUTES.stream()
                        .map(attribute -> "<" + tag + " " + attribute + spread + " />")
                        .collect(joining("", "<section>", "</section>")),
                "");
    }

    @Test
    void anAttributeMeansTheSameBesideSpreadOnes() {
        for (String tag : TAGS) {
            String plain = app(tag, "");
            String spread = app(tag, " {...Attrs.empty()}");
            assertThat(inPage(spread)).hasSameSizeAs(ATTRIBUTES).isEqualTo(inPage(plain));
            assertThat(Server.render(Snippet.load(spread))).isEqualTo(Server.render(Snippet.load(plain)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<input type=checkbox checked>",
                "<input type=checkbox checked {...Attrs.empty()}>",
                "<Box checked/>"
            })
    void aBoxThatIsWrittenAsCheckedCanBeUnticked(String markup) {
        String box =
                "record Box(Attrs attrs) implements Component { public Html view() { return html(\"<input type=checkbox {...attrs}>\"); } }";
        try (Screen screen = Snippet.mount(Snippet.app("", "<p onchange={() -> {}}>" + markup + "</p>", box))) {
            screen.find("input").click();
            assertThat(screen.find("input").isChecked()).isFalse();
        }
    }

    @Test
    void aBarSurvivesInEveryPartOfASkeleton() {
        String source = Snippet.app("", "<p title=\"a|b\" class=\"c|d\" class:on={true}>e|f</p>", "");
        String html = "<p title=\"a|b\" class=\"c|d on\">e|f</p>";
        try (Screen screen = Snippet.mount(source)) {
            assertThat(screen.html()).isEqualTo(html);
        }
        assertThat(Server.render(Snippet.load(source))).isEqualTo(html);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "area", "base", "br", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr", "div",
                "param", "slot"
            })
    void anElementIsVoidOnBothSidesOrOnNeither(String tag) {
        boolean needsNoEndTag =
                Snippet.errors(Snippet.app("", "<" + tag + ">", "")).isEmpty();
        assertThat(VoidElements.contains(tag)).isEqualTo(needsNoEndTag);
    }

    @Test
    void aBoxIsFreeAgainOnceSpreadAttributesStopControllingIt() {
        String markup =
                "<input type=checkbox checked onchange={() -> {}} {...free.get() ? Attrs.empty() : Attrs.empty().attr(\"checked\", false)}>"
                        + "<button onclick={() -> free.set(true)}></button>";
        try (Screen screen = Snippet.mount(Snippet.app("var free = useState(false);", markup, ""))) {
            assertThat(screen.find("input").click().isChecked()).isFalse();
            screen.find("button").click();
            boolean before = screen.find("input").isChecked();
            assertThat(screen.find("input").click().isChecked()).isNotEqualTo(before);
        }
    }
}
