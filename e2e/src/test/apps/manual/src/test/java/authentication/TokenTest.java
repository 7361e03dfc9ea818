package authentication;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.Screen;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TokenTest {
    @Test
    void theTokenIsStoredSentAndDroppedAfterA401() {
        try (var screen = Screen.of(new App())) {
            screen.findByLabel("Name").type("ann").press("Enter");
            screen.requests().get(0).respond(200, "secret");
            assertEquals(Optional.of("secret"), screen.localStorage().get("token"));
            assertEquals(Optional.of("Bearer secret"), screen.requests().get(1).header("Authorization"));

            screen.requests().get(1).respond(401, "");
            screen.findByRole("button", "Sign in");
            assertEquals(Optional.empty(), screen.localStorage().get("token"));
        }
    }

    @Test
    void aWrongPasswordShowsTheBackendsReason() {
        try (var screen = Screen.of(new App())) {
            screen.findByLabel("Name").type("ann").press("Enter");
            screen.requests().get(0).respond(401, "{\"detail\": \"The password is wrong.\"}");
            screen.findText("The password is wrong.");
        }
    }
}
