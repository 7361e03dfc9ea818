package app.shared;

import dev.jyew.router.*;

sealed interface Route {
    @At("/")
    record Talks() implements Route {}

    @At("/about")
    record About() implements Route {}

    /** Any other address. The server answers it with 404. */
    @At("/*")
    record NotFound() implements Route {}
}
