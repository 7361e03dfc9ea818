package dev.jyew.testing;

import static dev.jyew.Tags.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.Html;
import dev.jyew.Portal;
import dev.jyew.events.SubmitEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenTest {
    private final List<String> log = new ArrayList<>();

    @Test
    void aFailedLookUpShowsThePage() {
        try (Screen screen = Screen.of(p("hello"))) {
            assertThatThrownBy(() -> screen.findText("bye"))
                    .hasMessage("No element has the text \"bye\" in:\n<body><p>hello</p></body>");
            assertThatThrownBy(() -> screen.find("p + p")).hasMessageContaining("Cannot read the selector");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "li|abc",
                "ul > .x|b",
                "#c, li:first-child|ac",
                "ul li:not(.x)|ac",
                "[id^=c]:last-child|c",
                "li:nth-child(2)|b"
            })
    void findsBySelector(String selector, String texts) {
        try (Screen screen = Screen.of(ul(li("a"), li("b").attr("class", "x y"), li("c").attr("id", "c")))) {
            assertThat(screen.findAll(selector).stream().map(Found::text).collect(Collectors.joining()))
                    .isEqualTo(texts);
        }
    }

    @Test
    void enterSubmitsAFormWithItsFields() {
        Html form = form(
                        input().attr("name", "q"),
                        select(option("a"), option("b")).attr("name", "s"))
                .on("submit", SubmitEvent.class, e -> log.add(e.field("q") + e.field("s")));
        try (Screen screen = Screen.of(form)) {
            screen.find("select").select("b");
            screen.find("input").type("hix").press("Backspace").press("Enter");

            assertThat(log).containsExactly("hib");
        }
    }

    @Test
    void aControlThatTheAppRefusesToChangeGoesBack() {
        try (Screen screen = Screen.of(div(
                        input().attr("value", "12"),
                        input().attr("type", "checkbox").attr("checked", false))
                .on("input", () -> {}))) {
            assertThat(screen.find("input").type("x").value()).isEqualTo("12");
            assertThat(screen.find("[type=checkbox]").click().isChecked()).isFalse();
        }
    }

    @Test
    void aPortalsEventsFollowTheComponentTree() {
        try (Screen screen = new Screen()
                .withElement("modals")
                .mount(div(new Portal("#modals", button())).on("click", () -> log.add("outer")))) {
            screen.find("#modals > button").click();

            assertThat(log).containsExactly("outer");
        }
    }

    @Test
    void anUncaughtExceptionFailsTheAction() {
        try (Screen screen = Screen.of(button().on("click", () -> log.remove(0)))) {
            assertThatThrownBy(() -> screen.find("button").click())
                    .isInstanceOf(AssertionError.class)
                    .hasCauseInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Test
    void aFailedLookUpNamesTheRequestsThatNoStubMatched() {
        try (Screen screen = new Screen().stub("GET", "/talks", 200, "")) {
            screen.act(() -> Stream.of("/talks", "/talks?page=2")
                    .forEach(url -> dev.jyew.services.Http.get(url)
                            .text()
                            .peek(text -> log.add(url))
                            .subscribe(text -> {}, error -> {})));

            assertThatThrownBy(() -> screen.find("p"))
                    .hasMessageEndingWith("</body>\nNo stub has answered GET /talks?page=2");
            assertThat(log).containsExactly("/talks");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Escape", "Enter"})
    void escapeOrItsFormClosesADialog(String key) {
        Html dialog = Html.h("dialog")
                .attr("open", true)
                .on("close", () -> log.add("closed"))
                .children(form(input()).attr("method", "dialog"));
        try (Screen screen = Screen.of(dialog)) {
            screen.find("input").press(key);

            assertThat(log).containsExactly("closed");
            assertThat(screen.findAll("[open]")).isEmpty();
        }
    }
}
