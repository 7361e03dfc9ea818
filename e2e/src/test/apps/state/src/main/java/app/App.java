package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.services.*;
import java.time.Duration;
import java.util.*;

public record App() implements Component {
    record Note(String text) {}

    record Row(String name) implements Component {
        @Override
        public Html view() {
            var clicks = useState(0);
            return html("<button class=row onclick={() -> clicks.update(n -> n + 1)}>{name}{clicks.get()}</button>");
        }
    }

    record Notes() implements Component {
        @Override
        public Html view() {
            var first = useState(0);
            var notes = useState(List.<Note>of());
            Runnable fill = () -> {
                first.set(5);
                notes.set(List.of(new Note("n")));
            };
            return html("<button id=notes onclick={fill}>{first.get()} {notes.get()}</button>");
        }
    }

    @Override
    public Html view() {
        var data = useAsync(() -> Http.get("/data").text());
        var graph = useState((Graph) null);
        return html("""
            <h1>version {1}</h1>
            <p id="data">{data.isLoading() ? "loading" : data.value().orElse("none")}</p>
            <button id="graph" onclick={() -> graph.set(Graph.filled())}>{graph.get() == null ? "empty" : graph.get().describe()}</button>
            <Notes/>
            <Clock/>
            @for (var name : List.of("a", "b")) <Row key={name} {name}/>
            <input id="free"><input id="box" type="checkbox">
            <div id="scroller" style="height: 50px; overflow: auto"><p style="height: 500px">tall</p></div>
            <p style="height: 2000px"></p>
            """);
    }

    public static void main(String[] args) {
        Timers.every(Duration.ofSeconds(1), () -> System.out.println("unowned"));
        mount(new App());
    }
}
