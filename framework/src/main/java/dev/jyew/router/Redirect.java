package dev.jyew.router;

import dev.jyew.Component;
import dev.jyew.Hooks;
import dev.jyew.Html;
import dev.jyew.internal.platform.Platform;

/**
 * Goes to another route as soon as it is shown, leaving no entry in the history. On a server, the render asks for an HTTP
 * redirect.
 *
 * @param to a route, or a URL within the app
 */
public record Redirect(Object to) implements Component {
    @Override
    public Html view() {
        Navigator navigator = Router.useNavigator();
        if (!Platform.isBrowser()) {
            Platform.host().history().redirects(navigator.href(to));
        }
        Hooks.useEffect(() -> navigator.replace(to), to);
        return Html.empty();
    }
}
