package embedded;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import org.apache.commons.lang3.math.Fraction;

public record Fractions() implements Component {
    @Override
    public Html view() {
        var top = useState(18);
        var bottom = useState(12);
        var narrow = css("width: 5rem");
        return html("""
            <div class="row">
              <input class={narrow} type="number" aria-label="Numerator" bind:value={top}> /
              <input class={narrow} type="number" aria-label="Denominator" bind:value={bottom}> =
              <output>{bottom.get() == 0 ? "undefined" : Fraction.getReducedFraction(top.get(), bottom.get()).toProperString()}</output>
            </div>
            """);
    }

    public static void main(String[] args) {
        mount("#fractions", new Fractions());
    }
}
