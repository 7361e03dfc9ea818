package conduit.ui;

import conduit.api.*;
import conduit.api.Users.User;
import dev.jyew.*;
import dev.jyew.browser.*;
import dev.jyew.data.*;
import dev.jyew.services.*;
import java.time.Duration;
import java.util.Optional;

/** Who is signed in, and the API as that visitor calls it. A server renders every page for a guest. */
final class Session extends Store {
    private static final String TOKEN = "jwtToken";

    private final Http.Client client = Http.client(Env.get("API_URL"))
            .header("Authorization", this::authorization)
            .onStatus(401, this::signOut)
            .timeout(Duration.ofSeconds(30));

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

    /** Another tab may have stored another user's token, but this one must write as the user whom it shows. */
    private String authorization() {
        String token = isKnown ? user().map(User::token).orElse(null) : Storage.local().getText(TOKEN).orElse(null);
        return token == null ? null : "Token " + token;
    }

    /** Finds out whose the stored token is. It keeps asking for a while if the backend is out of reach. */
    Subscription resume() {
        // Each attempt looks for the token again, since a 401 removes it.
        Async<User> current = Async.of(this).flatMap(same -> authorization() == null
                ? Async.of(null)
                : users.call(Users::current).map(Users.WithUser::user));
        return current.retry(5, Duration.ofSeconds(1)).subscribe(this::set, unreachable -> set(null));
    }

    /** Takes changed settings, unless their user has signed out meanwhile. */
    void replace(User before, User after) {
        if (user == before) {
            signIn(after);
        }
    }

    void signIn(User signedIn) {
        Storage.local().putText(TOKEN, signedIn.token());
        queries.clear();
        set(signedIn);
    }

    void signOut() {
        // A guest's request can get a 401 too.
        if (authorization() != null) {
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
