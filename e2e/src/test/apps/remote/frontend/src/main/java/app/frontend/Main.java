package app.frontend;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;
import static dev.jyew.form.Forms.*;

import app.shared.*;
import dev.jyew.*;
import dev.jyew.events.PickedFile;
import java.util.List;

public record Main() implements Component {
    record Echo(String word) implements Component {
        @Override
        public Html view() {
            var echo = useQuery(() -> Calls.SPRING.call(api -> api.path(word, "x")), "echo", word);
            return html("<b id='echo'>{echo.value().map(words -> words.get(0)).orElse(\"Loading\")}</b>");
        }
    }

    record Editor() implements Component {
        @Override
        public Html view() {
            var saves = useState(0);
            var form = useForm(Note.class, new Note("", null));
            var text = form.field(Note::text);
            var day = form.field(Note::day);
            return html("""
                <form novalidate onsubmit={form.submit(note -> Calls.SPRING.call(api -> api.create(note)).peek(saved -> saves.update(n -> n + 1)))}>
                  <input id="day" type="date" bind:value={day}> <input id="note" bind:value={text}> <button>Save</button>
                  <p>{day.error()}</p> <p>{text.error()}</p> <output>{saves.get()} {form.isDirty()}</output>
                </form>
                """);
        }
    }

    @Override
    public Html view() {
        var text = useState("");
        var origin = useState("");
        var word = useState("first");
        Action<PickedFile, List<String>> run = useAction(file -> Calls.all(text.get(), file, origin.get()));
        return html("""
            <h1>version {0}</h1>
            <input id="text" bind:value={text}> <input id="origin" bind:value={origin}>
            <input type="file" onchange={e -> run.run(e.files().get(0))}>
            <ol>@for (var line : run.value().orElse(List.of())) <li>{line}</li></ol>
            <input id="word" bind:value={word}> <Echo word={word.get()}/>
            <Editor/>
            """);
    }

    public static void main(String[] args) {
        mount(new Main());
    }
}
