package counters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.Found;
import dev.jyew.testing.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;

class AppTest {
    @Test
    void countersAreIndependent() {
        try (var screen = Screen.of(new App())) {
            screen.findAll("[aria-label=More]").get(0).click().click();
            screen.findAll("[aria-label=Less]").get(1).click();

            assertEquals(List.of("2", "-10"), screen.findAll("output").stream().map(Found::text).toList());
        }
    }

    @Test
    void textIsUpperCasedAsItIsTyped() {
        try (var screen = Screen.of(new App())) {
            screen.find("textarea").type("hello");

            assertEquals(List.of("HELLO", ""), screen.findAll("textarea").stream().map(Found::value).toList());
        }
    }
}
