package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.router.*;

record NotFoundPage() implements Component {
    @Override
    public Html view() {
        useTitle("Not found");
        return html("""
            <h1>There is no such page</h1>
            <p><Link to={new Route.Shop()}>See all teas</Link></p>
            """);
    }
}
