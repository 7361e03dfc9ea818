package dashboard;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.format.*;
import dev.jyew.services.*;
import java.time.Duration;

public record App() implements Component {
    record Machine(String java, int cores) {}

    @Override
    public Html view() {
        var machine = useAsync(() -> Http.get("/api/machine").timeout(Duration.ofSeconds(30)).json(Codec.of(Machine.class)));
        return html("""
            <main>
              <h1>Dashboard</h1>
              @if (machine.error().isPresent()) {
                <p role="alert">The server is out of reach. <button onclick={machine::reload}>Try again</button></p>
              } @else if (machine.isLoading()) {
                <p role="status">Loading…</p>
              } @else {
                <p id="machine">Java {machine.await().java()} on {machine.await().cores()} cores</p>
                <Memory/>
              }
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
