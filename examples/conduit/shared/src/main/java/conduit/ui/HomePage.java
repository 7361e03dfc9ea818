package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;

import conduit.api.*;
import dev.jyew.*;
import dev.jyew.router.*;
import java.util.*;

/** The visitor's own feed, the articles with a tag, or with a null tag all articles. */
record HomePage(boolean isOwn, String tag, int page) implements Component {
    @Override
    public Html view() {
        useTitle(tag == null ? "Conduit" : "#" + tag + " — Conduit");
        var session = useContext(Session.class);
        var tags = useQuery(() -> session.articles.call(Articles::tags), "tags");
        var following = Optional.of("following");
        var feed = new Feed(
                isOwn ? null : new Articles.Filter(tag, null, null),
                page,
                number -> tag == null ? new Route.Home(following.filter(name -> isOwn), number) : new Route.Tagged(tag, number));
        return html("""
            <div class="home-page">
              <div class="banner">
                <div class="container">
                  <h1 class="logo-font">conduit</h1>
                  <p>A place to share your knowledge.</p>
                </div>
              </div>
              <div class="container page columns">
                <div>
                  <div class="feed-toggle">
                    <ul class="nav nav-pills outline-active">
                      @if (session.user().isPresent()) <Tab to={new Route.Home(following, 1)} active={isOwn}>Your Feed</Tab>
                      <Tab to={Route.HOME} active={!isOwn && tag == null}>Global Feed</Tab>
                      @if (tag != null) <Tab to={new Route.Tagged(tag, 1)} active>#{tag}</Tab>
                    </ul>
                  </div>
                  {feed}
                </div>
                <aside class="sidebar">
                  <h2>Popular Tags</h2>
                  {new Loaded<>(tags, "tags", all -> <div class="tag-list">
                    @for (var name : all.tags()) <Link class="tag-pill tag-default" key={name} to={new Route.Tagged(name, 1)}>{name}</Link>
                  </div>)}
                </aside>
              </div>
            </div>
            """);
    }
}
