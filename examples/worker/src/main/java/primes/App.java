package primes;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.agent.Agents;

public record App() implements Component {
    @Override
    public Html view() {
        var limit = useState(5_000_000);
        State<Primes.Report> report = useState(null);
        var primes = Agents.useAgent(Primes.WORKER, report::set);
        return html("""
            <main>
              <h1>Primes, in a worker</h1>
              <div class="card">
                <form class="row" onsubmit:prevent={() -> primes.send(limit.get())}>
                  <label>Up to <input type="number" required min="2" max="100000000" bind:value={limit}></label>
                  <button class="primary">Count</button>
                </form>
                <p role="status">
                  @if (report.get() instanceof Primes.Done done) {
                    There are {done.count()} primes up to {done.limit()}.
                  } @else if (report.get() instanceof Primes.Progress progress) {
                    <progress aria-label="Counting" max="100" value={progress.percent()}></progress>
                  } @else {
                    <small>The page stays responsive while it counts.</small>
                  }
                </p>
              </div>
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
