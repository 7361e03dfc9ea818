package dev.jyew.testing;

import static dev.jyew.Tags.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.Html;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessibilityTest {
    private static final Html PAGE = Html.fragment(
            header(h1("Shop ", span("★").attr("aria-hidden", "true")).attr("id", "heading"))
                    .attr("id", "banner"),
            div(button("Save").attr("id", "hidden")).attr("hidden", true),
            button(b("Save")).attr("id", "save"),
            button("×").attr("aria-label", "Close").attr("id", "close"),
            a("No address"),
            a(img().attr("alt", "Home")).attr("href", "/").attr("id", "home"),
            label("Size ", select(option("Small")).attr("id", "size")),
            label("Email").attr("for", "email"),
            input().attr("type", "email").attr("id", "email"),
            input().attr("type", "checkbox")
                    .attr("aria-labelledby", "heading save")
                    .attr("id", "box"),
            input().attr("placeholder", "Search").attr("id", "search"),
            fieldset(legend("Address")).attr("id", "group"),
            p("Wrong").attr("role", "alert").attr("id", "alert"));

    @ParameterizedTest
    @CsvSource({
        "heading, Shop, heading",
        "button, Save, save",
        "button, Close, close",
        "link, Home, home",
        "combobox, Size, size",
        "textbox, Email, email",
        "checkbox, Shop Save, box",
        "textbox, Search, search",
        "group, Address, group",
        "alert, , alert",
        "banner, , banner",
        "link, , home"
    })
    void findsByRoleAndName(String role, String name, String id) {
        try (Screen screen = Screen.of(PAGE)) {
            assertThat((name == null ? screen.findByRole(role) : screen.findByRole(role, name)).attribute("id"))
                    .contains(id);
        }
    }

    @Test
    void findsByLabelAndSaysWhatIsMissing() {
        try (Screen screen = Screen.of(PAGE)) {
            assertThat(Stream.of("Size", "Email", "Close")
                            .map(label ->
                                    screen.findByLabel(label).attribute("id").orElseThrow()))
                    .containsExactly("size", "email", "close");
            assertThatThrownBy(() -> screen.findByLabel("Search"))
                    .hasMessageStartingWith("No element has the label \"Search\" in:");
        }
    }
}
