package app.backend;

import app.shared.Notes;
import dev.jyew.form.InvalidFieldException;
import java.util.ArrayList;
import java.util.List;
import org.springframework.web.bind.annotation.RestController;

@RestController
class NotesController implements Notes {
    /** Stands in for your database. */
    private final List<Note> notes = new ArrayList<>(List.of(new Note(1, "Rename Draft's text, and see both sides follow.")));

    private long lastId = 1;

    @Override
    public synchronized List<Note> all() {
        return List.copyOf(notes);
    }

    @Override
    public synchronized Note add(Draft draft) {
        if (notes.stream().anyMatch(note -> note.text().equals(draft.text()))) {
            throw new InvalidFieldException("text", "is on the list already");
        }
        notes.add(0, new Note(++lastId, draft.text()));
        return notes.get(0);
    }

    @Override
    public synchronized void delete(long id) {
        notes.removeIf(note -> note.id() == id);
    }
}
