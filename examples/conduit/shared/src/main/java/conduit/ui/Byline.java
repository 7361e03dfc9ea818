package conduit.ui;

import static dev.jyew.Jyew.*;

import conduit.api.Profiles.Profile;
import dev.jyew.*;
import dev.jyew.router.*;
import java.time.Instant;


/** Who wrote something and when, and then the buttons that go with it. */
record Byline(Profile author, Instant time, Html children) implements Component {
    private static final String[] MONTHS = {
        "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December"
    };

    /** In UTC, so that the server and the browser show the same day. */
    static String day(Instant time) {
        String iso = time.toString();
        int month = (iso.charAt(5) - '0') * 10 + iso.charAt(6) - '0';
        return MONTHS[month - 1] + " " + iso.substring(iso.charAt(8) == '0' ? 9 : 8, 10) + ", " + iso.substring(0, 4);
    }

    @Override
    public Html view() {
        return html("""
            <div class="article-meta">
              <Avatar image={author.image()}/>
              <div class="info">
                <Link class="author" to={new Route.Author(author.username(), 1)}>{author.username()}</Link>
                <span class="date">{day(time)}</span>
              </div>
              {children}
            </div>
            """);
    }
}
