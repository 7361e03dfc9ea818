package library;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;
import dev.jyew.router.*;

record BookList(String search) implements Component {
    @Override
    public Html view() {
        var navigator = useNavigator();
        useTitle("Books");
        return html("""
            <h1>Books</h1>
            <input type="search" aria-label="Search" placeholder="Search" value={search}
                   oninput={e -> navigator.replace(new Route.Books(e.value()))}>
            @for (var book : Book.ALL) {
              @if (book.title().toLowerCase().contains(search.toLowerCase())) {
                <article key={book.id()} class="card">
                  <Link to={new Route.Summary(book.id())}>{book.title()}</Link><br>
                  <small>{book.author()}</small>
                </article>
              }
            }
            """);
    }
}
