package app.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.jyew.testing.*;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AppTest {
    static final class FakeNotes implements Notes {
        private final List<Note> notes = new ArrayList<>();

        @Override
        public List<Note> all() {
            return notes;
        }

        @Override
        public Note add(Draft draft) {
            notes.add(new Note(notes.size(), draft.text()));
            return notes.get(notes.size() - 1);
        }

        @Override
        public void delete(long id) {
            throw new IllegalStateException("The database is down.");
        }
    }

    @Test
    void aNoteNeedsText() {
        try (var screen = new Screen().stub(Notes.class, new FakeNotes()).mount(new App())) {
            screen.findByRole("button", "Add").click();

            assertEquals("must not be blank", screen.findByRole("alert").text());
        }
    }

    @Test
    void aNoteThatCannotBeDeletedComesBack() {
        try (var screen = new Screen().stub(Notes.class, new FakeNotes()).mount(new App())) {
            screen.findByLabel("New note").type("Tea").press("Enter");
            screen.findByRole("button", "Delete Tea").click();

            screen.findText("The note could not be deleted.");
            assertEquals("Tea", screen.find("article span").text());
        }
    }
}
