package widgets;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.List;
import java.util.function.Consumer;

/** Written in the Elm style: the star under the pointer is its own state, and the rating is its parent's. */
record Rating(int stars, Consumer<Integer> onRate) implements ModelComponent<Rating> {
    @Override
    public Model<Rating, ?> create() {
        return new Hover();
    }

    static final class Hover extends Model<Rating, Integer> {
        private int pointedAt;

        @Override
        protected boolean update(Integer star) {
            pointedAt = star;
            return true;
        }

        @Override
        protected Html view() {
            int lit = pointedAt > 0 ? pointedAt : props().stars();
            var style = css("padding: 0 0.2rem; border: 0; color: var(--accent); font-size: 2rem");
            return html("""
                <div onmouseleave={link().sending(0)}>
                  @for (int star : List.of(1, 2, 3, 4, 5)) {
                    <button class={style} aria-label="{star} of 5 stars" aria-pressed={star == props().stars()} onmouseenter={link().sending(star)}
                            onclick={() -> props().onRate().accept(star)}>{star <= lit ? "★" : "☆"}</button>
                  }
                </div>
                """);
        }
    }
}
