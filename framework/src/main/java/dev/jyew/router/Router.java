package dev.jyew.router;

import dev.jyew.Component;
import dev.jyew.Hooks;
import dev.jyew.Html;
import dev.jyew.Provide;
import java.util.Optional;

/**
 * Follows the page's address, and lets its children read and change the route.
 *
 * <pre>{@code
 * <Router routes={Routes.of(Route.class)}><Pages/></Router>
 * }</pre>
 *
 * @param hash whether the route is kept after a {@code #}, which needs no help from the host
 * @param notFound shown in place of the children when no route matches
 */
public record Router(Routes<?> routes, boolean hash, Optional<Html> notFound, Html children) implements Component {
    /** A hook: the current route, as the sealed interface or as the part of it that this component is shown for. */
    public static <R> R useRoute(Class<R> type) {
        return useNavigator().route(type);
    }

    /** A hook: returns the object that goes to other routes. */
    public static Navigator useNavigator() {
        return Hooks.useContext(Navigator.class);
    }

    @Override
    public Html view() {
        Navigator navigator = Hooks.useMemo(() -> new Navigator(routes, hash), hash);
        Hooks.useEffect(scope -> scope.own(navigator.follow()), navigator);
        Hooks.useAfterRender(navigator::scroll);
        return new Provide(navigator, navigator.hasRoute() ? children : notFound.orElse(Html.text("Page not found")));
    }
}
