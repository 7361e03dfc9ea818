package counter;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;

public record Counter() implements Component {
    @Override
    public Html view() {
        var count = useState(0);
        var big = css("min-width: 6rem; font-size: 3rem; font-variant-numeric: tabular-nums; text-align: center");
        return html("""
            <main>
              <h1>Counter</h1>
              <div class="card row">
                <button aria-label="Less" onclick={() -> count.update(n -> n - 1)}>−</button>
                <output class={big}>{count.get()}</output>
                <button aria-label="More" class="primary" onclick={() -> count.update(n -> n + 1)}>+</button>
              </div>
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new Counter());
    }
}
