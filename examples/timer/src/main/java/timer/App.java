package timer;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.services.*;
import java.time.Duration;

public record App() implements Component {
    private static final int START = 180;

    @Override
    public Html view() {
        var left = useState(START);
        var started = useState(false);
        boolean running = started.get() && left.get() > 0;
        // The timer follows the state: it stops when `running` changes, and when the component goes.
        useEffect(
                scope -> {
                    if (running) {
                        scope.own(Timers.every(Duration.ofSeconds(1), () -> left.update(seconds -> seconds - 1)));
                    }
                },
                running);
        String clock = left.get() / 60 + (left.get() % 60 < 10 ? ":0" : ":") + left.get() % 60;
        useTitle(running ? clock : "Timer");
        Runnable reset = () -> {
            Console.info("Reset at", clock);
            started.set(false);
            left.set(START);
        };
        return html("""
            <main>
              <h1>Tea timer</h1>
              <div class="card">
                <p role="timer" class={css("margin: 0 0 1rem; font-size: 4rem; font-variant-numeric: tabular-nums")}>{left.get() > 0 ? clock : "Ready"}</p>
                <div class="row">
                  <button class="primary" disabled={left.get() == 0} onclick={() -> started.set(!running)}>{running ? "Pause" : "Start"}</button>
                  <button onclick={reset}>Reset</button>
                </div>
              </div>
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
