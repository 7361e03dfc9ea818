package library;

import dev.jyew.*;
import dev.jyew.router.*;

/** Every address of the app. */
sealed interface Route {
    Routes<Route> ALL = Routes.of(Route.class);

    @At("/")
    record Home() implements Route {}

    /** {@code search} is not in the path, so it is a query parameter. */
    @At("/books")
    record Books(@Default("") String search) implements Route {}

    /** These share a start of their paths, and a layout. */
    @At("/books/{id}")
    sealed interface OfBook extends Route {
        int id();
    }

    @At("/")
    record Summary(int id) implements OfBook {}

    @At("/author")
    record Author(int id) implements OfBook {}

    @At("/*")
    record NotFound() implements Route {}
}
