package state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.Screen;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StateTest {
    @Test
    void theTimerOnlyRunsWhileTheStopwatchDoes() {
        try (var screen = Screen.of(new Stopwatch())) {
            screen.findText("Start").click();
            screen.advance(Duration.ofSeconds(3));
            screen.findText("Stop").click();
            screen.advance(Duration.ofSeconds(3));
            assertEquals("3", screen.find("output").text());
        }
    }
}
