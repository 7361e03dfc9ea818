package library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.*;
import org.junit.jupiter.api.Test;

class AppTest {
    @Test
    void theStartRedirectsAndSearchingKeepsOneEntryInTheHistory() {
        try (var screen = Screen.of(new App())) {
            screen.find("input").type("time m");
            assertEquals("/books?search=time%20m", screen.url());

            screen.findText("The Time Machine").click();
            assertEquals("The Time Machine", screen.title());

            screen.back();
            assertEquals("time m", screen.find("input").value());
        }
    }

    @Test
    void aParameterOfTheWrongTypeIsNotFound() {
        try (var screen = new Screen().at("/books/first/author").mount(new App())) {
            screen.findText("There is no such page");
        }
    }

    @Test
    void aSearchThatFindsNothingSaysSo() {
        try (var screen = new Screen().at("/books?search=tea").mount(new App())) {
            assertEquals("No title has “tea” in it.", screen.findByRole("status").text());
        }
    }
}
