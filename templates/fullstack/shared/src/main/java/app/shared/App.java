package app.shared;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;
import dev.jyew.router.*;

public record App() implements Component {
    record About() implements Component {
        @Override
        public Html view() {
            useTitle("About");
            useMeta("description", "How these pages are made.");
            return html("""
                <h1>About</h1>
                <p class="card">The server renders these components, and the browser takes them over.</p>
                """);
        }
    }

    record NotFound() implements Component {
        @Override
        public Html view() {
            useTitle("Not found");
            return html("""
                <h1>There is no such page</h1>
                <p><Link to={new Route.Talks()}>See all talks</Link></p>
                """);
        }
    }

    record Pages() implements Component {
        @Override
        public Html view() {
            var route = useRoute(Route.class);
            if (route instanceof Route.Talks) {
                return new TalkList();
            }
            return route instanceof Route.About ? new About() : new NotFound();
        }
    }

    @Override
    public Html view() {
        return html("""
            <Router routes={Routes.of(Route.class)}>
              <nav class={css("display: flex; gap: 1.2rem; & [aria-current] { font-weight: 600 }")}>
                <Link to={new Route.Talks()}>Talks</Link>
                <Link to={new Route.About()}>About</Link>
              </nav>
              <main><Pages/></main>
            </Router>
            """);
    }
}
