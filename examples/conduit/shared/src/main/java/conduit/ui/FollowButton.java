package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;
import static dev.jyew.router.Router.*;

import conduit.api.Profiles.*;
import dev.jyew.*;

record FollowButton(Profile profile) implements Component {
    @Override
    public Html view() {
        var session = useContext(Session.class);
        var queries = useQueries();
        var navigator = useNavigator();
        String name = profile.username();
        Action<Boolean, WithProfile> follow = useAction(on ->
                session.profiles.call(api -> on ? api.follow(name) : api.unfollow(name)).peek(saved -> queries.invalidate()));
        Runnable toggle = session.user().isPresent() ? () -> follow.run(!profile.following()) : () -> navigator.push(new Route.Login());
        return html("""
            <button class="btn btn-sm btn-outline-secondary action-btn" onclick={toggle}>{profile.following() ? "Unfollow" : "Follow"} {name}</button>
            @if (follow.error().isPresent()) <span class="error-messages" role="alert">That was not saved.</span>
            """);
    }
}
