package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.Screen;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class AppTest {
    private static final String TEAS = """
        [{"id": 1, "name": "Sencha", "price": 7}, {"id": 2, "name": "Assam", "price": 5}]
        """;

    @Test
    void theBasketOutlivesThePageThatFilledIt() {
        try (var screen = new Screen().stub("GET", "/api/teas", 200, TEAS).mount(new App())) {
            screen.findByRole("button", "Add Sencha").click().click();
            screen.findByRole("button", "Add Assam").click();
            screen.findText("Basket (3)").click();
            screen.findByRole("button", "Remove one Sencha").click();

            assertEquals("/basket", screen.url());
            assertEquals("Basket: €12", screen.find("h1").text());
        }
    }

    @Test
    void aStoredBasketLeavesOutWhatIsNoLongerSold() {
        try (var screen = new Screen().stub("GET", "/api/teas", 200, TEAS).at("/basket")) {
            screen.localStorage().put("basket", "{\"2\": 3, \"99\": 1}");
            screen.mount(new App());

            assertEquals("Basket: €15", screen.find("h1").text());
        }
    }

    @Test
    void aBackendThatNeverAnswersCanBeAskedAgain() {
        try (var screen = Screen.of(new App())) {
            screen.findText("Loading the teas…");
            screen.advance(Duration.ofSeconds(30));
            screen.findByRole("button", "Try again").click();
            screen.requests().get(1).respond(200, "[]");

            screen.findText("There are no teas for sale just now.");
        }
    }
}
