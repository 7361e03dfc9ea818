package app.shared;

import dev.jyew.router.*;

sealed interface Route {
    @At("/")
    record Talks() implements Route {}

    @At("/about")
    record About() implements Route {}
}
