package app.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.server.Server;
import dev.jyew.testing.*;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AppTest {
    static final class OneTalk implements Talks {
        private int votes = 1;

        @Override
        public List<Talk> all() {
            return List.of(new Talk(7, "Tea", "", votes));
        }

        @Override
        public Talk vote(int id) {
            votes += 8;
            return all().get(0);
        }
    }

    @Test
    void aVoteShowsTheServersCount() {
        try (var screen = new Screen().stub(Talks.class, new OneTalk()).mount(new App())) {
            screen.findText("Vote (1)").click();

            assertEquals("Vote (9)", screen.find("button").text());
        }
    }

    @Test
    void aFailedLoadCanBeTriedAgain() {
        try (var screen = Screen.of(new App())) {
            screen.findText("Loading the talks…");
            screen.requests().get(0).fail();
            screen.findByRole("button", "Try again").click();
            screen.requests().get(1).respond(200, "[]");

            screen.findText("There are no talks yet.");
        }
    }

    @Test
    void theServerKnowsTitlesAndMissingPages() {
        assertEquals(Optional.of("About"), Server.page(new App()).url("/about").render().title());
        assertEquals(404, Server.page(new App()).url("/nowhere").render().status());
    }
}
