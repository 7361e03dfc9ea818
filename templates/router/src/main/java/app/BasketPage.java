package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;

record BasketPage() implements Component {
    @Override
    public Html view() {
        var basket = useContext(Basket.class);
        useTitle("Basket");
        return html("""
            <h1>Basket: €{basket.total()}</h1>
            @for (var tea : basket.teas()) {
              <article class="card row">{tea.name()} <button onclick={() -> basket.remove(tea)}>Remove</button></article>
            }
            """);
    }
}
