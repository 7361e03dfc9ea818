package widgets;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Generic, with a callback and a function that renders each option. */
record Picker<T>(List<T> options, T chosen, Consumer<T> onPick, Function<T, Html> label) implements Component {
    @Override
    public Html view() {
        return html("""
            <div class="row">
              @for (var option : options) {
                <Button primary={option.equals(chosen)} aria-pressed={option.equals(chosen)} onclick={() -> onPick.accept(option)}>
                  {label.apply(option)}
                </Button>
              }
            </div>
            """);
    }
}
