package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.router.*;
import java.util.List;

record ShopPage(List<Tea> teas) implements Component {
    @Override
    public Html view() {
        var basket = useContext(Basket.class);
        useTitle("Teas");
        return html("""
            <h1>Teas</h1>
            @if (teas.isEmpty()) <p>There are no teas for sale just now.</p>
            @for (var tea : teas) {
              <article key={tea.id()} class="card row">
                <span><Link to={new Route.Details(tea.id())}>{tea.name()}</Link> <small>€{tea.price()}</small></span>
                <button class="primary" aria-label="Add {tea.name()}" onclick={() -> basket.add(tea, 1)}>Add</button>
              </article>
            }
            """);
    }
}
