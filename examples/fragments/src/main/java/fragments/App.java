package fragments;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public record App() implements Component {
    record Planet(String name, int days, String note) {}

    private static final List<Planet> PLANETS = List.of(
            new Planet("Mercury", 88, "The smallest, and the nearest to the Sun."),
            new Planet("Venus", 225, "Its day is longer than its year."),
            new Planet("Earth", 365, "The densest of them all."),
            new Planet("Mars", 687, "Has the tallest volcano."));

    /** One or two table rows, with no element around them. */
    record Rows(Planet planet) implements Component {
        @Override
        public Html view() {
            var open = useState(false);
            return html("""
                <tr>
                  <th>{planet.name()}</th>
                  <td>{planet.days()} days</td>
                  <td><button aria-label="Details of {planet.name()}" aria-expanded={open.get()} onclick={() -> open.set(!open.get())}>Details</button></td>
                </tr>
                @if (open.get()) <tr><td colspan="3"><small>{planet.note()}</small></td></tr>
                """);
        }
    }

    @Override
    public Html view() {
        var reversed = useState(false);
        var planets = new ArrayList<>(PLANETS);
        if (reversed.get()) {
            Collections.reverse(planets);
        }
        return html("""
            <main>
              <h1>Fragments</h1>
              <div class="card">
                <label><input type="checkbox" bind:checked={reversed}> {reversed.get() ? <><b>Outer</b> planets first</> : "Reverse"}</label>
                <table>
                  <tbody>@for (var planet : planets) <Rows key={planet.name()} {planet}/></tbody>
                </table>
              </div>
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
