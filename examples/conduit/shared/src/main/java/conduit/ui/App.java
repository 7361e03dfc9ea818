package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;
import static dev.jyew.router.Router.*;

import conduit.api.Users.User;
import dev.jyew.*;
import dev.jyew.router.*;
import java.util.Optional;
import java.util.function.Function;

public record App() implements Component {
    record Header() implements Component {
        @Override
        public Html view() {
            var user = useContext(Session.class).user().orElse(null);
            return html("""
                <nav class="navbar navbar-light">
                  <div class="container">
                    <Link class="navbar-brand" to={Route.HOME}>conduit</Link>
                    <ul class="nav navbar-nav">
                      <Tab to={Route.HOME}>Home</Tab>
                      @if (user == null) {
                        <Tab to={new Route.Login()}>Sign in</Tab>
                        <Tab to={new Route.Register()}>Sign up</Tab>
                      } @else {
                        <Tab to={new Route.Write()}>New Article</Tab>
                        <Tab to={new Route.Settings()}>Settings</Tab>
                        <Tab to={new Route.Author(user.username(), 1)}><Avatar class="user-pic" image={user.image()}/>{user.username()}</Tab>
                      }
                    </ul>
                  </div>
                </nav>
                """);
        }
    }

    record Pages() implements Component {
        @Override
        public Html view() {
            var session = useContext(Session.class);
            var route = useRoute(Route.class);
            if (route instanceof Route.Home home) {
                boolean isOwn = home.feed().equals(Optional.of("following"));
                var page = new HomePage(isOwn, null, home.page());
                return isOwn ? signedIn(session, user -> page) : page;
            } else if (route instanceof Route.Tagged tagged) {
                return new HomePage(false, tagged.tag(), tagged.page());
            } else if (route instanceof Route.Read read) {
                return Html.keyed(read, new ArticlePage(read.slug()));
            } else if (route instanceof Route.Author author) {
                return new ProfilePage(author.username(), false, author.page());
            } else if (route instanceof Route.Favorites favorites) {
                return new ProfilePage(favorites.username(), true, favorites.page());
            } else if (route instanceof Route.Login) {
                return new AuthPages.SignIn();
            } else if (route instanceof Route.Register) {
                return new AuthPages.SignUp();
            } else if (route instanceof Route.Settings) {
                return signedIn(session, SettingsPage::new);
            } else if (route instanceof Route.Write) {
                return signedIn(session, user -> new Editor(Optional.empty()));
            } else if (route instanceof Route.Edit edit) {
                return signedIn(session, user -> Html.keyed(edit, new Editor.Existing(edit.slug())));
            }
            return html("<h1 class='container page'>There is no such page</h1>");
        }

        private static Html signedIn(Session session, Function<User, Html> page) {
            return session.user()
                    .map(page)
                    .orElse(session.isKnown() ? html("<Redirect to={new Route.Login()}/>") : html("<p class='notice' role='status'>Loading…</p>"));
        }
    }

    @Override
    public Html view() {
        var queries = useQueries();
        var session = useMemo(() -> new Session(queries));
        useEffect(scope -> scope.own(session.resume()));
        return html("""
            <Router routes={Routes.of(Route.class)}>
              <Provide value={session}>
                <Header/>
                <main><Pages/></main>
                <footer>
                  <div class="container">
                    <Link class="logo-font" to={Route.HOME}>conduit</Link>
                    <span class="attribution">The RealWorld blog, in Java from the database to the page.</span>
                  </div>
                </footer>
              </Provide>
            </Router>
            """);
    }
}
