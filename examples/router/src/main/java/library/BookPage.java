package library;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;
import dev.jyew.router.*;

/** The layout of the routes below /books/{id}. */
record BookPage(Book book) implements Component {
    @Override
    public Html view() {
        var route = useRoute(Route.OfBook.class);
        useTitle(book.title());
        useMeta("description", book.title() + ", by " + book.author());
        return html("""
            <h1>{book.title()}</h1>
            <nav aria-label="This book">
              <Link to={new Route.Summary(book.id())}>Summary</Link>
              <Link to={new Route.Author(book.id())}>Author</Link>
            </nav>
            <p class="card">{route instanceof Route.Author ? "By " + book.author() : "Published in " + book.year()}.</p>
            """);
    }
}
