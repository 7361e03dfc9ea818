package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.server.Server;
import dev.jyew.testing.Found;
import dev.jyew.testing.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bound control and its state never disagree silently. */
class ControlsTest {
    private static Screen form(String states, String controls, String shown) {
        return Snippet.mount(Snippet.app(
                states + " var sent = useState(\"\");",
                "<form onsubmit={e -> { e.preventDefault(); sent.set(\"sent\"); }}>" + controls
                        + "<button id=reset type=reset>Reset</button></form><p>" + shown + " {sent}</p>",
                ""));
    }

    @Test
    void aClearedNumberThatWasNeverNullMakesItsFieldInvalid() {
        try (Screen screen = form("var age = useState(30);", "<input type=number bind:value={age}>", "{age}")) {
            Found input = screen.find("input")
                    .press("Backspace")
                    .press("Backspace")
                    .press("Enter")
                    .blur();
            assertThat(input.value()).isEmpty();
            assertThat(input.matches(":invalid")).isTrue();
            assertThat(screen.find("p").text()).isEqualTo("3");

            input.type("3").press("Enter");
            assertThat(screen.find("p").text()).isEqualTo("3 sent");
        }
    }

    @Test
    void settingTheSameNumberMendsAnInvalidField() {
        String controls = "<input bind:value={age}><b onclick={() -> age.set(30)}>Default</b>";
        try (Screen screen = form("var age = useState(30);", controls, "")) {
            screen.find("input").fill("thirty");
            screen.find("b").click();
            assertThat(screen.find("input:not(:invalid)").value()).isEqualTo("30");
        }
    }

    @Test
    void aClearedNumberThatHasBeenNullBecomesNull() {
        try (Screen screen =
                form("State<Double> price = useState(null);", "<input bind:value={price}>", "{price.get() == null}")) {
            screen.find("input").type("5").press("Backspace").press("Enter");
            assertThat(screen.find("p").text()).isEqualTo("true sent");
        }
    }

    @Test
    void aResetTakesControlsAndStatesBackToTheirFirstValues() {
        try (Screen screen = form(
                "var name = useState(\"Ann\"); var age = useState(30); var agreed = useState(true); var size = useState(\"s\");",
                """
                <input id=name bind:value={name}><input id=age bind:value={age}><input id=agreed type=checkbox bind:checked={agreed}>
                <input id=s type=radio name=size bind:group={size} value="s"><input id=l type=radio name=size bind:group={size} value="l">
                """,
                "{name} {age} {agreed} {size}")) {
            screen.find("#name").type("e");
            screen.find("#age").fill("");
            screen.find("#agreed").click();
            screen.find("#l").click();
            screen.find("#reset").click();
            assertThat(screen.find("p").text()).isEqualTo("Ann 30 true s");
            assertThat(screen.findAll("#name, #age, :invalid, :checked"))
                    .extracting(Found::value)
                    .containsExactly("Ann", "30", "on", "s");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bob", "Anne"})
    void whatTheAppSetsOnAResetWins(String set) {
        try (Screen screen = Snippet.mount(Snippet.app(
                "var name = useState(\"Ann\");",
                "<form onreset={() -> name.set(\"" + set
                        + "\")}><input bind:value={name}><button type=reset>{name}</button></form>",
                ""))) {
            screen.find("input").type("e");
            assertThat(screen.find("button").click().text()).isEqualTo(set);
            assertThat(screen.find("input").value()).isEqualTo(set);
        }
    }

    @Test
    void aResetDoesNotBringBackAnEarlierRecord() {
        try (Screen screen = form(
                "var name = useState(\"Ann\"); var paid = useState(true);",
                "<input id=name bind:value={name}><input id=paid type=checkbox bind:checked={paid}>"
                        + "<b onclick={() -> { name.set(\"Bob\"); paid.set(false); }}>Next</b>",
                "{name} {paid}")) {
            screen.find("b").click();
            screen.find("#name").type("by");
            screen.find("#paid").click();
            screen.find("#reset").click();
            assertThat(screen.find("p").text()).isEqualTo("Bob false");
        }
    }

    @Test
    void aFieldIsValidAgainOnceItIsBoundToAnotherState() {
        try (Screen screen = form(
                "var a = useState(1); var b = useState(2); var isA = useState(true); var chosen = isA.get() ? a : b;",
                "<input bind:value={chosen}><b onclick={() -> isA.set(false)}>B</b><i onclick={() -> a.set(7)}>7</i>",
                "")) {
            screen.find("input").fill("");
            screen.find("b").click();
            screen.find("i").click();
            assertThat(screen.find("input:not(:invalid)").value()).isEqualTo("2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"autofocus", "autofocus={true}", "autofocus {...Attrs.empty()}"})
    void anInsertedAutofocusElementTakesTheFocusOnce(String attributes) {
        try (Screen screen = Snippet.mount(Snippet.app(
                "var clicks = useState(0);",
                "<button onclick={() -> clicks.set(clicks.get() + 1)}>Edit</button> @if (clicks.get() > 0) {<input id=yes "
                        + attributes + "><input autofocus={false}>}",
                ""))) {
            screen.find("button").click();
            assertThat(screen.find(":focus").attribute("id")).contains("yes");
            assertThat(screen.findAll("[autofocus]")).hasSize(1);
            assertThat(screen.find("button").click().isFocused()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            onclick:prevent={() -> said.set("run")}                                   | run
            onclick:prevent={e -> said.set("" + e.defaultPrevented())} {...Attrs.empty()} | true
            onclick:prevent                                                           | nothing
            """)
    void aPreventingListenerStopsTheDefaultAndStillRuns(String attribute, String said) {
        try (Screen screen = Snippet.mount(Snippet.app(
                "var said = useState(\"nothing\");", "<input type=checkbox " + attribute + "><p>{said}</p>", ""))) {
            assertThat(screen.find("input").click().isChecked()).isFalse();
            assertThat(screen.find("p").text()).isEqualTo(said);
        }
    }

    @Test
    void aPassiveListenerCannotPrevent() {
        assertThat(Snippet.errors(Snippet.app("", "<p onwheel:passive:prevent={() -> {}}></p>", "")))
                .contains("A passive listener cannot prevent the default.");
    }

    @Test
    void withNothingDrawnATransitionTakesNoTime() {
        String source = Snippet.app(
                "var open = useState(true);",
                "@if (open.get()) <p transition:fade onclick={() -> open.set(false)}>Hi</p>",
                "");
        assertThat(Server.render(Snippet.load(source))).isEqualTo("<p>Hi</p>");
        try (Screen screen = Snippet.mount(source)) {
            screen.find("p").click();
            assertThat(screen.html()).isEmpty();
        }
    }
}
