package app.shared;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;
import static dev.jyew.form.Forms.*;

import app.shared.Notes.*;
import dev.jyew.*;
import dev.jyew.data.*;
import dev.jyew.services.Http;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

public record App() implements Component {
    static final Remote<Notes> NOTES = Remote.of(Notes.class).via(Http.client("").timeout(Duration.ofSeconds(30)));

    record NewNote() implements Component {
        @Override
        public Html view() {
            var queries = useQueries();
            var form = useForm(Draft.class, new Draft(""));
            var text = form.field(Draft::text);
            var submit = form.submit(draft -> NOTES.call(api -> api.add(draft)).peek(added -> queries.invalidate("notes")), added -> {
                // The visitor may have begun the next note already.
                if (!form.isDirty()) {
                    form.reset();
                }
            });
            return html("""
                <form class="card" novalidate onsubmit={submit}>
                  <label>New note <input bind:value={text} aria-describedby="problem"></label>
                  <p id="problem" role="alert">{text.error().or(form::error)}</p>
                  <button class="primary" disabled={form.isSubmitting()}>Add</button>
                </form>
                """);
        }
    }

    @Override
    public Html view() {
        var queries = useQueries();
        var notes = useQuery(() -> NOTES.call(Notes::all), "notes");
        // The note goes at once, and comes back if the backend refuses.
        Action<Note, Void> delete = useAction(note -> queries.update(NOTES.run(api -> api.delete(note.id())), (List<Note> all) -> without(all, note), "notes"));
        return html("""
            <main>
              <h1>Notes</h1>
              <NewNote/>
              @if (delete.error().isPresent()) <p role="alert">The note could not be deleted.</p>
              @if (notes.error().isPresent()) {
                <p role="alert">The notes could not be loaded. <button onclick={notes::reload}>Try again</button></p>
              } @else if (notes.isLoading()) {
                <p role="status">Loading the notes…</p>
              } @else if (notes.await().isEmpty()) {
                <p>There are no notes yet.</p>
              }
              @for (var note : notes.value().orElse(List.of())) {
                <article class="card row" key={note.id()}>
                  <span>{note.text()}</span>
                  <button aria-label="Delete {note.text()}" onclick={() -> delete.run(note)}>Delete</button>
                </article>
              }
            </main>
            """);
    }

    private static List<Note> without(List<Note> notes, Note gone) {
        var rest = new ArrayList<>(notes);
        rest.remove(gone);
        return rest;
    }
}
