package queries;

import dev.jyew.testing.Screen;
import org.junit.jupiter.api.Test;

class QueriesTest {
    @Test
    void theBasketHasAllFourCases() {
        try (var screen = Screen.of(new Basket("ann"))) {
            screen.findText("Loading…");
            screen.requests().get(0).fail();
            screen.findText("Try again").click();
            screen.requests().get(1).respond(200, "[\"tea\"]");
            screen.findText("Remove tea").click();
            screen.requests().get(2).respond(204, "");
            screen.requests().get(3).respond(200, "[]");
            screen.findText("Your basket is empty.");
        }
    }

    @Test
    void aLikeShowsAtOnceAndIsUndoneIfItFails() {
        try (var screen = Screen.of(new Likes("tea"))) {
            screen.requests().get(0).respond(200, "2");
            screen.findText("2 likes").click();
            screen.findText("3 likes");
            screen.requests().get(1).fail();
            screen.findText("2 likes");
            screen.findText("Your like was not counted.");
        }
    }
}
