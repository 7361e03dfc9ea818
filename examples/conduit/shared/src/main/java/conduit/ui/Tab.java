package conduit.ui;

import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;
import dev.jyew.router.*;

/** A link in a row of links. It is active at its own route, or else if told so, as for a later page of a feed. */
record Tab(Route to, boolean active, Html children) implements Component {
    @Override
    public Html view() {
        boolean isActive = useNavigator().isAt(to) || active;
        return html("""
            <li class="nav-item"><Link class={isActive ? "nav-link active" : "nav-link"} {to}>{children}</Link></li>
            """);
    }
}
