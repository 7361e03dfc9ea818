package app;

import dev.jyew.router.*;

/** Every address of the app. */
sealed interface Route {
    @At("/")
    record Shop() implements Route {}

    @At("/teas/{id}")
    record Details(int id) implements Route {}

    @At("/basket")
    record Checkout() implements Route {}

    @At("/*")
    record NotFound() implements Route {}
}
