package dev.jyew.router;

import static java.util.Objects.requireNonNull;

import dev.jyew.Subscription;
import dev.jyew.internal.component.Signal;
import dev.jyew.internal.dom.History;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.platform.Platform;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The current route, and the way to change it. Get it with {@link Router#useNavigator}, or in a model with {@code
 * context(Navigator.class)}. A destination is a route, or a URL within the app such as {@code "/talks?page=2"}. A relative one,
 * such as {@code "#end"}, starts from the current URL.
 */
public final class Navigator {
    private final History history = Platform.host().history();
    private final Signal signal = new Signal(this);
    private final Routes<Object> routes;
    private final boolean hash;
    private String url = "";
    private @Nullable Object route;

    @SuppressWarnings("unchecked") // Routes refuses an object of another type.
    Navigator(Routes<?> routes, boolean hash) {
        this.routes = (Routes<Object>) routes;
        this.hash = hash;
        read();
    }

    private String urlInHistory() {
        String location = history.location();
        String base = history.base();
        if (hash) {
            return Addresses.inApp(
                    location.substring(location.indexOf('#') < 0 ? location.length() : location.indexOf('#') + 1));
        }
        String path = Addresses.before("?#", location);
        String own = (path + "/").equals(base) ? "" : path.startsWith(base) ? path.substring(base.length()) : path;
        return Addresses.inApp(own.equals("index.html") ? "" : own) + location.substring(path.length());
    }

    private void read() {
        url = urlInHistory();
        route = routes.parse(url).orElse(null);
        if (!Platform.isBrowser() && (route == null || routes.isNotFound(route))) {
            history.notFound();
        }
        signal.changed();
    }

    private boolean isThisPage(String other) {
        return Addresses.before("#", other).equals(Addresses.before("#", url));
    }

    Subscription follow() {
        return history.listen(() -> {
            if (isThisPage(urlInHistory()) || history.confirmMove()) {
                read();
            }
        });
    }

    void scroll() {
        history.scroll();
    }

    boolean hasRoute() {
        signal.read();
        return route != null;
    }

    /** The current route. A view that calls this renders again when it changes. */
    public <R> R route(Class<R> type) {
        signal.read();
        if (!type.isInstance(route)) {
            throw new IllegalStateException("The route at " + url + " is no " + type.getName() + ".");
        }
        return type.cast(requireNonNull(route));
    }

    /** The current URL within the app, with its query and fragment. */
    public String url() {
        signal.read();
        return url;
    }

    private String urlOf(Object destination) {
        return destination instanceof String text
                ? Addresses.resolve(text, url())
                : Addresses.inApp(routes.url(destination));
    }

    /** What a link to the destination has as its {@code href}. */
    public String href(Object destination) {
        return hash
                ? "#" + urlOf(destination)
                : history.base() + urlOf(destination).substring(1);
    }

    /** Whether the destination is the current route. */
    public boolean isAt(Object destination) {
        Object wanted =
                destination instanceof String text ? routes.parse(urlOf(text)).orElse(null) : destination;
        return hasRoute() && Objects.equals(wanted, route);
    }

    /** Goes to the destination, and scrolls to the top of it. Under a leave guard, it asks first. */
    public void push(Object destination) {
        leaveFor(destination, false);
    }

    void leaveFor(Object destination, boolean replaces) {
        String target = urlOf(destination);
        if (isThisPage(target) || !history.isGuarded()) {
            go(target, replaces);
            return;
        }
        // The caller may just have saved its changes. The render that ends the guard is deferred too, and must come
        // first.
        Host host = Platform.host();
        host.defer(() -> host.defer(() -> {
            if (history.mayLeave()) {
                go(target, replaces);
            }
        }));
    }

    private void go(String target, boolean replaces) {
        history.go(href(target), replaces || target.equals(url), !replaces);
        read();
    }

    /** Puts the destination in place of the current entry of the history. The page does not scroll. */
    public void replace(Object destination) {
        go(urlOf(destination), true);
    }

    /** Does what the browser's Back button does. */
    public void back() {
        history.move(-1);
    }

    /** Does what the browser's Forward button does. */
    public void forward() {
        history.move(1);
    }
}
