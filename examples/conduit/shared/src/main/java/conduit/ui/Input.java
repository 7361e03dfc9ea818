package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.form.*;

/** A labelled control with its error. With {@code rows}, it is a text area. */
record Input(Field<String> field, String label, @Default("0") int rows, Attrs attrs) implements Component {
    @Override
    public Html view() {
        String id = useId();
        return html("""
            <div class="form-group">
              <label for={id}>{label}</label>
              @if (rows > 0) {
                <textarea class="form-control" {id} {rows} aria-describedby="{id}-error" bind:value={field} {...attrs}></textarea>
              } @else {
                <input class="form-control" {id} aria-describedby="{id}-error" bind:value={field} {...attrs}>
              }
              <p class="error-messages" id="{id}-error" aria-live="polite">{field.error().map(problem -> label + " " + problem)}</p>
            </div>
            """);
    }
}
