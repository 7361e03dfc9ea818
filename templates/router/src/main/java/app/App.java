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
            var count = teas.value().map(all -> " (" + all.stream().mapToInt(basket::countOf).sum() + ")");
            return html("""
                <nav>
                  <Link to={new Route.Shop()}>Teas</Link>
                  <Link to={new Route.Checkout()}>Basket{count}</Link>
                </nav>
                <main>
                  @if (!basket.isSaved()) <p role="alert">This browser cannot keep your basket, so it will be lost when you leave.</p>
                  @if (teas.value().isPresent()) {
                    {page(route, teas.value().get())}
                  } @else if (teas.error().isPresent()) {
                    <h1>The shop is out of reach</h1>
                    <p role="alert">The teas could not be loaded. <button onclick={teas::reload}>Try again</button></p>
                  } @else {
                    <p role="status">Loading the teas…</p>
                  }
                </main>
                """);
        }

        private static Html page(Route route, List<Tea> teas) {
            if (route instanceof Route.Shop) {
                return new ShopPage(teas);
            } else if (route instanceof Route.Checkout) {
                return new BasketPage(teas);
            }
            return teas.stream()
                    .filter(tea -> route.equals(new Route.Details(tea.id())))
                    .<Html>map(TeaPage::new)
                    .findFirst()
                    .orElse(new NotFoundPage());
        }
    }

    @Override
    public Html view() {
        var basket = useMemo(Basket::new);
        useEffect(scope -> scope.own(basket.followOtherTabs()));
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
