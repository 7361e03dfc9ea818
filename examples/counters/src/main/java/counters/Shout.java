package counters;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.Locale;

/** A component with hooks: a text area that turns what you type into capitals, and leaves the caret where it is. */
record Shout(String label) implements Component {
    @Override
    public Html view() {
        var text = useState("");
        var id = useId();
        return html("""
            <section>
                <label for={id}>{label}</label>
                <textarea {id} rows="4" class={css("box-sizing: border-box; width: 100%; resize: vertical")}
                          value={text.get()} oninput={e -> text.set(e.value().toUpperCase(Locale.ROOT))}></textarea>
            </section>
            """);
    }
}
