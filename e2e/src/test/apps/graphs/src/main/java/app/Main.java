package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.*;

public record Main(int seed) implements Component {
    /** Compares a graph that has been carried with the same graph as this module makes it. */
    private String compare(List<Object> carried) {
        List<String> found = Inspection.of(carried);
        List<String> wanted = Inspection.of(new Graphs(seed).all());
        for (int i = 0; i < wanted.size(); i++) {
            if (!wanted.get(i).equals(found.get(i))) {
                return "wanted " + wanted.get(i) + " but found " + found.get(i);
            }
        }
        return wanted.size() > 100 ? "the same" : "too few";
    }

    @Override
    public Html view() {
        var graph = useState(List.<Object>of());
        var verdict = useState("");
        return html("""
            <button class="make" onclick={() -> graph.set(new Graphs(seed).all())}>Make</button>
            <button class="compare" onclick={() -> verdict.set(compare(graph.get()))}>Compare</button>
            <output>{verdict}</output>
            """);
    }

    public static void main(String[] args) {
        mount(html("<h1>{Graphs.Role.values()[0]}</h1> @for (int seed = 0; seed < 12; seed++) <Main {seed}/>"));
    }
}
