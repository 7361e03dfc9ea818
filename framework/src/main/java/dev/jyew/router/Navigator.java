package dev.jyew.router;

import static java.util.Objects.requireNonNull;

import dev.jyew.Subscription;
import dev.jyew.internal.component.Signal;
import dev.jyew.internal.dom.History;
import dev.jyew.internal.platform.Platform;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The current route, and the way to change it. Get it with {@link Router#useNavigator}, or in a model with {@code
 * context(Navigator.class)}. A destination is a route, or a URL within the app such as {@code "/talks?page=2"}.
 */
public final class Navigator {
    private final History history = Platform.host().history();
    private final Signal signal = new Signal();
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

    private void read() {
        String location = history.location();
        String base = history.base();
        if (hash) {
            int mark = location.indexOf('#');
            url = inApp(mark < 0 ? "" : location.substring(mark + 1));
        } else {
            int end = 0;
            while (end < location.length() && "?#".indexOf(location.charAt(end)) < 0) {
                end++;
            }
            String path = location.substring(0, end);
            String own = (path + "/").equals(base) ? "" : path.startsWith(base) ? path.substring(base.length()) : path;
            url = inApp(own.equals("index.html") ? "" : own) + location.substring(end);
        }
        route = routes.parse(url).orElse(null);
        if (!Platform.isBrowser() && (route == null || routes.isNotFound(route))) {
            history.notFound();
        }
        signal.changed();
    }

    /** With exactly one slash in front, since a browser takes two for the start of another site's name. */
    private static String inApp(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) <= ' ' || "/\\".indexOf(text.charAt(start)) >= 0)) {
            start++;
        }
        return "/" + text.substring(start);
    }

    Subscription follow() {
        return history.listen(this::read);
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
        return inApp(destination instanceof String text ? text : routes.url(destination));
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
                destination instanceof String text ? routes.parse(inApp(text)).orElse(null) : destination;
        return hasRoute() && Objects.equals(wanted, route);
    }

    /** Goes to the destination, and scrolls to the top of it. */
    public void push(Object destination) {
        history.go(href(destination), urlOf(destination).equals(url), true);
        read();
    }

    /** Puts the destination in place of the current entry of the history. The page does not scroll. */
    public void replace(Object destination) {
        history.go(href(destination), true, false);
        read();
    }

    public void back() {
        history.move(-1);
    }

    public void forward() {
        history.move(1);
    }
}
