package explorer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.Screen;
import org.junit.jupiter.api.Test;

class AppTest {
    private static final String TALKS = """
        [{"id": 1, "title": "Records", "track": "Language", "minutes": 25, "summary": "Immutable data."}]
        """;

    @Test
    void showsTheDetailsOfTheTalkThatIsClicked() {
        try (var screen = new Screen().stub("GET", "/tutorial/data.json", 200, TALKS).mount(new App())) {
            screen.find("li button").click();

            assertEquals("Immutable data.", screen.find("article p").text());
        }
    }

    @Test
    void canTryAgainAfterAFailure() {
        try (var screen = Screen.of(new App())) {
            assertEquals("Loading the talks…", screen.find("[role=status]").text());
            screen.requests().get(0).respond(503, "");

            screen.findText("Try again").click();
            screen.requests().get(1).respond(200, TALKS);

            assertEquals("Records Language", screen.find("li").text());
        }
    }
}
