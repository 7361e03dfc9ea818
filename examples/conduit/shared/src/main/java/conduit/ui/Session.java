package conduit.ui;

import conduit.api.*;
import conduit.api.Users.User;
import dev.jyew.*;
import dev.jyew.data.*;
import dev.jyew.services.*;
import java.util.Optional;

/** Who is signed in, and the API as that visitor calls it. A server renders every page for a guest. */
final class Session extends Store {
    private static final String TOKEN = "jwtToken";

    private final Http.Client client = Http.client("")
            .header("Authorization", () -> Storage.local().getText(TOKEN).map("Token "::concat).orElse(null))
            .onStatus(401, this::signOut);

    final Remote<Users> users = Remote.of(Users.class).via(client);
    final Remote<Profiles> profiles = Remote.of(Profiles.class).via(client);
    final Remote<Articles> articles = Remote.of(Articles.class).via(client);
    final Remote<Comments> comments = Remote.of(Comments.class).via(client);

    private final Queries queries;
    private User user;
    private boolean isKnown;

    Session(Queries queries) {
        this.queries = queries;
    }

    Optional<User> user() {
        return Optional.ofNullable(user);
    }

    /** False until the browser has found out whether it is signed in. */
    boolean isKnown() {
        return isKnown;
    }

    boolean is(String username) {
        return user != null && user.username().equals(username);
    }

    /** Finds out whose the stored token is. */
    Subscription resume() {
        Async<User> current = Storage.local().getText(TOKEN).isPresent()
                ? users.call(Users::current).map(Users.WithUser::user)
                : Async.of(null);
        return current.subscribe(this::set, unreachable -> set(null));
    }

    void signIn(User signedIn) {
        Storage.local().putText(TOKEN, signedIn.token());
        queries.clear();
        set(signedIn);
    }

    void signOut() {
        // Without this check, a guest's 401 would clear the cache, and load the same request again for ever.
        if (Storage.local().getText(TOKEN).isPresent()) {
            Storage.local().remove(TOKEN);
            queries.clear();
        }
        set(null);
    }

    private void set(User newUser) {
        user = newUser;
        isKnown = true;
        changed();
    }
}
