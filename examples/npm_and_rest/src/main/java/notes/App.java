package notes;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.format.*;
import dev.jyew.services.*;
import java.time.Duration;

public record App() implements Component {
    record Note(String title, String written, String text) {}

    record Editor(Note note) implements Component {
        @Override
        public Html view() {
            var text = useState(note.text());
            // Markdown may hold scripts, so it is shown in a frame that cannot run any.
            var preview = trusted("<body style='font-family: system-ui'>" + Libraries.toHtml(text.get()));
            return html("""
                <article class="card">
                  <h2>{note.title()} <small>{Libraries.formatDate(note.written(), "dddd, D MMMM")}</small></h2>
                  <div class={css("display: grid; grid-template-columns: repeat(auto-fit, minmax(min(14rem, 100%), 1fr)); gap: 1rem")}>
                    <textarea aria-label="Text of {note.title()}" bind:value={text}></textarea>
                    <iframe title="Preview of {note.title()}" sandbox="" srcdoc={preview} class={css("width: 100%; height: 8rem; border: 0; background: white; color-scheme: light")}></iframe>
                  </div>
                </article>
                """);
        }
    }

    @Override
    public Html view() {
        var notes = useAsync(() -> Http.get("api/notes.json").timeout(Duration.ofSeconds(10)).json(Codec.of(Note.class).list()));
        return html("""
            <main>
              <h1>Notes</h1>
              @if (notes.error().isPresent()) {
                <p role="alert">The notes could not be loaded. <button onclick={notes::reload}>Try again</button></p>
              } @else if (notes.isLoading()) {
                <p role="status">Loading the notes…</p>
              } @else if (notes.await().isEmpty()) {
                <p>There are no notes yet.</p>
              } @else {
                @for (var note : notes.await()) <Editor key={note.title()} {note}/>
              }
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
