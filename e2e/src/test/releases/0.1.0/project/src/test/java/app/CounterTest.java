package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.Screen;
import org.junit.jupiter.api.Test;

class CounterTest {
    @Test
    void countsClicks() {
        try (var screen = Screen.of(new Counter("Clicks"))) {
            screen.find("button").click().click();

            assertEquals("Clicks: 2", screen.find("button").text());
        }
    }
}
