package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;

import conduit.api.Articles.Filter;
import conduit.api.Profiles.*;
import dev.jyew.*;
import dev.jyew.router.*;

record ProfilePage(String username, boolean favorites, int page) implements Component {
    @Override
    public Html view() {
        useTitle(username + " — Conduit");
        var session = useContext(Session.class);
        var found = useQuery(() -> session.profiles.call(api -> api.find(username)).map(WithProfile::profile), "profile", username);
        var feed = favorites
                ? new Feed(new Filter(null, null, username), page, number -> new Route.Favorites(username, number))
                : new Feed(new Filter(null, username, null), page, number -> new Route.Author(username, number));
        return new Loaded<>(found, "profile", profile -> html("""
            <div class="profile-page">
              <div class="user-info">
                <div class="container">
                  <Avatar class="user-img" image={profile.image()}/>
                  <h1>{profile.username()}</h1>
                  <p>{profile.bio()}</p>
                  @if (session.is(profile.username())) {
                    <Link class="btn btn-sm btn-outline-secondary action-btn" to={new Route.Settings()}>Edit Profile Settings</Link>
                  } @else {
                    <FollowButton key={username} {profile}/>
                  }
                </div>
              </div>
              <div class="container page">
                <div class="articles-toggle">
                  <ul class="nav nav-pills outline-active">
                    <Tab to={new Route.Author(username, 1)} active={!favorites}>My Articles</Tab>
                    <Tab to={new Route.Favorites(username, 1)} active={favorites}>Favorited Articles</Tab>
                  </ul>
                </div>
                {feed}
              </div>
            </div>
            """));
    }
}
