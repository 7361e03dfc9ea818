package todomvc;

import static org.junit.jupiter.api.Assertions.*;

import dev.jyew.testing.Found;
import dev.jyew.testing.Screen;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AppTest {
    private final Screen screen = Screen.of(new App());

    @BeforeEach
    void addTwo() {
        screen.find(".new-todo").type("  milk ").press("Enter").type("tea").press("Enter");
    }

    @AfterEach
    void close() {
        screen.close();
    }

    private List<String> titles() {
        return screen.findAll(".todo-list label").stream().map(Found::text).toList();
    }

    @Test
    void addsTrimmedTitlesButNoBlankOne() {
        screen.find(".new-todo").type(" ").press("Enter");

        assertEquals(List.of("milk", "tea"), titles());
        assertEquals("2 items left", screen.find(".todo-count").text());
    }

    @Test
    void enterAndBlurSaveAnEditAndEscapeDropsIt() {
        screen.findText("milk").doubleClick();
        assertTrue(screen.find(".edit").isFocused());
        screen.find(".edit").type("s").press("Enter");
        screen.findText("tea").doubleClick();
        screen.find(".edit").type("pot").blur();
        screen.findText("teapot").doubleClick();
        screen.find(".edit").type("!").press("Escape");

        assertEquals(List.of("milks", "teapot"), titles());
    }

    @Test
    void anEmptyEditDeletes() {
        screen.findText("milk").doubleClick();
        screen.find(".edit").fill("").press("Enter");

        assertEquals(List.of("tea"), titles());
    }

    @Test
    void filtersTogglesAndClears() {
        screen.find(".toggle").click();
        assertEquals("1 item left", screen.find(".todo-count").text());
        screen.findText("Active").click();
        assertEquals(List.of("tea"), titles());

        screen.findText("Mark all as complete").click();
        assertEquals(List.of(), titles());
        screen.findText("Clear completed").click();
        assertEquals(List.of(), screen.findAll(".main, .footer"));
    }
}
