package forms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.Found;
import dev.jyew.testing.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormsTest {
    private static List<String> errors(Screen screen) {
        return screen.findAll("[role=alert]").stream().map(Found::text).toList();
    }

    @Test
    void aRuleAndATranslatedAnswerLandOnTheirFields() {
        try (var screen = new Screen().stub("POST", "/api/accounts", 409, "").mount(new SignUp())) {
            screen.findByLabel("Email").type("ann@example.com").press("Enter");
            assertEquals(List.of("", "must be the same address", ""), errors(screen));
            screen.findByLabel("Email again").type("ann@example.com").press("Enter");
            assertEquals(List.of("is taken", "", ""), errors(screen));
        }
    }

    @Test
    void eachLineHasItsOwnError() {
        try (var screen = Screen.of(new Checkout())) {
            screen.findText("Add a line").click().click();
            screen.findByLabel("Item").focus().blur();
            assertEquals(List.of("", "must not be blank", ""), errors(screen));
        }
    }
}
