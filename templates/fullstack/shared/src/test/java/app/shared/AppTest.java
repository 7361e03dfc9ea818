package app.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.server.Server;
import dev.jyew.testing.*;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AppTest {
    @Test
    void aVoteShowsTheServersCount() {
        try (var screen = new Screen()
                .stub("GET", "/api/talks", 200, "[{\"id\": 7, \"title\": \"Tea\", \"votes\": 1}]")
                .stub("POST", "/api/talks/7/votes", 200, "{\"id\": 7, \"votes\": 9}")
                .mount(new App())) {
            screen.findText("Vote (1)").click();

            assertEquals("Vote (9)", screen.find("button").text());
        }
    }

    @Test
    void theServerKnowsTitlesAndMissingPages() {
        assertEquals(Optional.of("About"), Server.page(new App()).url("/about").render().title());
        assertEquals(404, Server.page(new App()).url("/nowhere").render().status());
    }
}
