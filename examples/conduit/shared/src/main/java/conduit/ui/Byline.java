package conduit.ui;

import static dev.jyew.Jyew.*;

import conduit.api.Profiles.Profile;
import dev.jyew.*;
import dev.jyew.browser.*;
import dev.jyew.router.*;
import java.time.Instant;
import java.time.format.*;

/** Who wrote something and when, and then the buttons that go with it. */
record Byline(Profile author, Instant time, Html children) implements Component {
    @Override
    public Html view() {
        return html("""
            <div class="article-meta">
              <Avatar image={author.image()}/>
              <div class="info">
                <Link class="author" to={new Route.Author(author.username(), 1)}>{author.username()}</Link>
                <span class="date">{Intl.date(time, FormatStyle.LONG)}</span>
              </div>
              {children}
            </div>
            """);
    }
}
