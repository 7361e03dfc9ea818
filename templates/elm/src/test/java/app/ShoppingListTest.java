package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.*;
import org.junit.jupiter.api.Test;

class ShoppingListTest {
    @Test
    void addsItemsAndRemovesThoseThatAreBought() {
        try (var screen = Screen.of(new ShoppingList())) {
            screen.find("form input").type("Milk").press("Enter");
            screen.findText("Tea").click();
            screen.findText("Remove what is bought").click();

            assertEquals("Milk", screen.find("ul").text());
        }
    }
}
