package stores;

import dev.jyew.testing.Screen;
import org.junit.jupiter.api.Test;

class StoresTest {
    @Test
    void distantComponentsShareTheBasket() {
        try (var screen = Screen.of(new Shop())) {
            screen.findText("Add tea").click();
            screen.findText("Add milk").click();
            screen.findText("2 in your basket");
        }
    }
}
