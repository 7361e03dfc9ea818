package conduit.ui;

import dev.jyew.*;
import dev.jyew.router.*;
import java.util.Optional;

sealed interface Route {
    Home HOME = new Home(Optional.empty(), 1);

    /** {@code ?feed=following} is the visitor's own feed. */
    @At("/")
    record Home(Optional<String> feed, @Default("1") int page) implements Route {}

    @At("/tag/{tag}")
    record Tagged(String tag, @Default("1") int page) implements Route {}

    @At("/login")
    record Login() implements Route {}

    @At("/register")
    record Register() implements Route {}

    @At("/settings")
    record Settings() implements Route {}

    @At("/editor")
    record Write() implements Route {}

    @At("/editor/{slug}")
    record Edit(String slug) implements Route {}

    @At("/article/{slug}")
    record Read(String slug) implements Route {}

    @At("/profile/{username}")
    record Author(String username, @Default("1") int page) implements Route {}

    @At("/profile/{username}/favorites")
    record Favorites(String username, @Default("1") int page) implements Route {}

    @At("/*")
    record Missing() implements Route {}
}
