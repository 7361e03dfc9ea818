package library;

import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;
import dev.jyew.router.*;

public record App() implements Component {
    record Pages() implements Component {
        @Override
        public Html view() {
            var route = useRoute(Route.class);
            return html("""
                @if (route instanceof Route.Home) {
                  <Redirect to={new Route.Books("")}/>
                } @else if (route instanceof Route.Books books) {
                  <BookList search={books.search()}/>
                } @else if (route instanceof Route.OfBook of && of.id() >= 1 && of.id() <= Book.ALL.size()) {
                  <BookPage book={Book.ALL.get(of.id() - 1)}/>
                } @else {
                  <h1>There is no such page</h1>
                  <p><Link to={new Route.Books("")}>See all books</Link></p>
                }
                """);
        }
    }

    @Override
    public Html view() {
        return html("""
            <Router routes={Route.ALL}>
              <nav aria-label="Site"><Link to={new Route.Books("")}>Library</Link></nav>
              <main><Pages/></main>
            </Router>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
