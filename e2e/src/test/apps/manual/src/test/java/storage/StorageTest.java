package storage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.Screen;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StorageTest {
    @Test
    void theCountFollowsAnotherTab() {
        try (var screen = Screen.of(new Cups())) {
            screen.localStorage().put("cups", "4");
            screen.findText("4 cups of tea").click();
            assertEquals(Optional.of("5"), screen.localStorage().get("cups"));
        }
    }
}
