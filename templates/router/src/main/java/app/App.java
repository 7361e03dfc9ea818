package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;
import dev.jyew.router.*;
import java.util.List;

public record App() implements Component {
    record Layout() implements Component {
        @Override
        public Html view() {
            var route = useRoute(Route.class);
            var basket = useContext(Basket.class);
            var teas = useAsync(Tea::loadAll);
            return html("""
                <nav>
                  <Link to={new Route.Shop()}>Teas</Link>
                  <Link to={new Route.Checkout()}>Basket ({basket.teas().size()})</Link>
                </nav>
                <main>
                  @if (teas.error().isPresent()) {
                    <p role="alert">{teas.error().get().getMessage()} <button onclick={teas::reload}>Try again</button></p>
                  } @else {
                    {teas.value().map(all -> page(route, all)).orElse(<p role="status">Loading…</p>)}
                  }
                </main>
                """);
        }

        private static Html page(Route route, List<Tea> teas) {
            if (route instanceof Route.Shop) {
                return new ShopPage(teas);
            } else if (route instanceof Route.Checkout) {
                return new BasketPage();
            }
            return teas.stream()
                    .filter(tea -> route.equals(new Route.Details(tea.id())))
                    .<Html>map(TeaPage::new)
                    .findFirst()
                    .orElse(html("<h1>There is no such page</h1>"));
        }
    }

    @Override
    public Html view() {
        var basket = useMemo(Basket::new);
        return html("""
            <Router routes={Routes.of(Route.class)}>
              <Provide value={basket}><Layout/></Provide>
            </Router>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
