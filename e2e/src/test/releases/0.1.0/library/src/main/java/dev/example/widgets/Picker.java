package dev.example.widgets;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.format.*;
import dev.jyew.router.*;
import java.time.LocalDate;
import java.util.List;

/** Uses each kind of code that the build generates: templates, styles, bindings, a codec and routes. */
public record Picker(@Default("Pick") String title, List<String> choices, Html children) implements Component {
    record Choice(String name, double weight, LocalDate day) {}

    public sealed interface Place {
        @At("/choices/{name}")
        record Detail(String name) implements Place {}
    }

    record Badge(int count) implements Component {
        public Html view() {
            return html("<b class={css(\"color: rgb(1, 2, 3)\")}>{count}</b>");
        }
    }

    static final Codec<Choice> CODEC = Codec.of(Choice.class);
    static final Routes<Place> ROUTES = Routes.of(Place.class);

    public Html view() {
        var filter = useState("");
        var chosen = useState("");
        var shown = choices.stream().filter(name -> name.contains(filter.get())).toList();
        return html("""
            <h2>{title} <Badge count={shown.size()}/></h2>
            <input aria-label="Filter" bind:value={filter}>
            <ul>
              @for (String name : shown) {
                <li key={name} class:chosen={name.equals(chosen.get())} onclick={e -> chosen.set(name)}>{name}</li>
              }
            </ul>
            @if (chosen.get().isEmpty()) {
              {children}
            } @else {
              <output>{Json.encode(CODEC, new Choice(chosen.get(), 0.5, LocalDate.of(2026, 1, 31)))}</output>
              <code>{ROUTES.url(new Place.Detail(chosen.get()))}</code>
            }
            """);
    }
}
