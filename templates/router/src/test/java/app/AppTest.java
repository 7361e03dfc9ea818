package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.*;
import org.junit.jupiter.api.Test;

class AppTest {
    @Test
    void theBasketOutlivesThePageThatFilledIt() {
        String teas = "[{\"id\": 1, \"name\": \"Sencha\", \"price\": 7}]";
        try (var screen = new Screen().stub("GET", "/api/teas", 200, teas).mount(new App())) {
            screen.findText("Add").click().click();
            screen.findText("Basket (2)").click();

            assertEquals("/basket", screen.url());
            assertEquals("Basket: €14", screen.find("h1").text());
        }
    }
}
