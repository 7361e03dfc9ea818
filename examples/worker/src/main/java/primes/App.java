package primes;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.agent.*;

public record App() implements Component {
    @Override
    public Html view() {
        var limit = useState(5_000_000);
        State<Primes.Report> report = useState(null);
        var primes = Agents.useAgent(Primes.WORKER, report::set);
        return html("""
            <h1>Primes, in a worker</h1>
            <main class="card">
              <div class="row">
                <label>Up to <input type="number" min="2" max="100000000" bind:value={limit}></label>
                <button class="primary" onclick={() -> primes.send(limit.get())}>Count</button>
              </div>
              <p role="status">
                @if (report.get() instanceof Primes.Done done) {
                  There are {done.count()} primes up to {done.limit()}.
                } @else if (report.get() instanceof Primes.Progress progress) {
                  <progress max="100" value={progress.percent()}></progress>
                } @else {
                  <small>The page stays responsive while it counts.</small>
                }
              </p>
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
