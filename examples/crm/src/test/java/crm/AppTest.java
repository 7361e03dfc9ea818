package crm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.*;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AppTest {
    private final Screen screen = Screen.of(new App());

    @AfterEach
    void close() {
        screen.close();
    }

    private void add(String name, String email) {
        screen.find("[name=name]").type(name);
        screen.find("[name=email]").type(email).press("Enter");
    }

    @Test
    void removesOnlyAfterAsking() {
        add("Acme", "hello@acme.example");
        screen.dismissDialog().findText("Remove").click();
        assertEquals(1, screen.findAll("li").size());

        screen.acceptDialog().findText("Remove").click();
        assertEquals(List.of("Remove Acme?", "Remove Acme?"), screen.dialogs());
        assertEquals(Optional.of("[]"), screen.localStorage().get("crm.clients"));
    }

    @Test
    void keepsWhatWasTypedWhenTheStorageIsFull() {
        screen.localStorage().setFull(true);
        add("Acme", "hello@acme.example");

        screen.findText("That was not saved, since this browser's storage is full or turned off. Free some, and try again.");
        assertEquals("Acme", screen.find("[name=name]").value());
    }

    @Test
    void refusesABlankNameAndAnAddressThatIsTakenInAnotherCase() {
        add("Acme", "hello@acme.example");
        add("Globex", "HELLO@acme.example");
        screen.findText("A client has this address already.");

        screen.find("[name=name]").fill("  ");
        screen.find("[name=email]").fill("info@globex.example").press("Enter");
        screen.findText("A name cannot be just spaces.");
        assertEquals(1, screen.findAll("li").size());
    }

    @Test
    void takesAStoredClientThatHasOnlyAName() {
        screen.localStorage().put("crm.clients", "[{\"name\": \"Initech\"}]");
        add("Acme", "hello@acme.example");

        assertEquals("Initech", screen.find("li span").text());
        assertEquals(2, screen.findAll("li").size());
    }
}
