package dev.jyew.router;

import dev.jyew.Attrs;
import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.events.MouseEvent;

/**
 * An {@code <a>} that changes the route with no page load. Opening it in a new tab works as for any link. While it leads
 * to the current route it has {@code aria-current="page"}, which a stylesheet can select.
 *
 * <pre>{@code
 * <Link to={new Route.Talk(7)} class="title">Watch</Link>
 * }</pre>
 *
 * @param to a route, or a URL within the app. A URL with a scheme, such as {@code https:}, makes an ordinary link.
 * @param replace whether it takes the place of the current entry of the history
 */
public record Link(Object to, boolean replace, Attrs attrs, Html children) implements Component {
    @Override
    public Html view() {
        Navigator navigator = Router.useNavigator();
        String text = to instanceof String url ? url : "";
        if (Addresses.hasScheme(text)) {
            return Html.h("a").attr("href", text).attrs(attrs).children(children);
        }
        return Html.h("a")
                .attr("href", navigator.href(to))
                .attr("aria-current", navigator.isAt(to) && !text.startsWith("#") ? "page" : null)
                .attrs(attrs)
                .on("click", MouseEvent.class, click -> follow(click, navigator))
                .children(children);
    }

    private void follow(MouseEvent click, Navigator navigator) {
        boolean elsewhere = click.ctrlKey()
                || click.metaKey()
                || click.shiftKey()
                || click.altKey()
                || click.button() != 0
                || !attrs.get("target").orElse("_self").equals("_self")
                || attrs.get("download").isPresent();
        if (elsewhere || click.defaultPrevented()) {
            return;
        }
        click.preventDefault();
        navigator.leaveFor(to, replace);
    }
}
