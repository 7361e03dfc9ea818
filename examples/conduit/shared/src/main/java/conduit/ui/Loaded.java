package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.services.*;
import java.util.function.Function;

/** Shows data, or that it is loading, missing or out of reach. {@code what} is a noun such as "article". */
record Loaded<T>(Resource<T> data, String what, Function<T, Html> content) implements Component {
    @Override
    public Html view() {
        Throwable error = data.error().orElse(null);
        if (error instanceof HttpException answer && answer.status() == 404) {
            useStatus(404);
            return html("<h1 class='container page'>There is no such {what}</h1>");
        }
        return html("""
            @if (error != null) {
              <p class="notice" role="alert">
                The {what} could not be loaded. <button class="btn btn-sm btn-outline-secondary" onclick={data::reload}>Try again</button>
              </p>
            } @else if (data.value().isEmpty()) {
              <p class="notice" role="status">Loading {what}…</p>
            }
            {data.value().map(content)}
            """);
    }
}
