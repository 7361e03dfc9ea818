package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.router.*;
import java.util.List;

record BasketPage(List<Tea> teas) implements Component {
    @Override
    public Html view() {
        var basket = useContext(Basket.class);
        var chosen = basket.among(teas);
        int total = chosen.stream().mapToInt(tea -> tea.price() * basket.countOf(tea)).sum();
        useTitle("Basket");
        return html("""
            <h1>Basket: €{total}</h1>
            @if (chosen.isEmpty()) <p>Your basket is empty. <Link to={new Route.Shop()}>Choose a tea</Link></p>
            @for (var tea : chosen) {
              <article key={tea.id()} class="card row">
                <span>{basket.countOf(tea)} × {tea.name()}</span>
                <button aria-label="Remove one {tea.name()}" onclick={() -> basket.add(tea, -1)}>Remove one</button>
              </article>
            }
            """);
    }
}
