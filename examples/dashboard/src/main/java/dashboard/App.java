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
            <h1>Dashboard</h1>
            @if (machine.error().isPresent()) {
              <p role="alert">{machine.error().get().getMessage()} <button onclick={machine::reload}>Try again</button></p>
            }
            <p id="machine">{machine.value().map(it -> "Java " + it.java() + " on " + it.cores() + " cores").orElse("Loading…")}</p>
            <Memory/>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
