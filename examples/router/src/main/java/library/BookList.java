package library;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;
import dev.jyew.router.*;
import java.util.Locale;

record BookList(String search) implements Component {
    @Override
    public Html view() {
        var navigator = useNavigator();
        String wanted = search.strip().toLowerCase(Locale.ROOT);
        var found = Book.ALL.stream().filter(book -> book.title().toLowerCase(Locale.ROOT).contains(wanted)).toList();
        useTitle("Books");
        return html("""
            <h1>Books</h1>
            <input type="search" aria-label="Search" placeholder="Search" value={search}
                   oninput={e -> navigator.replace(new Route.Books(e.value()))}>
            <p role="status">@if (found.isEmpty()) {No title has “{search}” in it.}</p>
            @for (var book : found) {
              <article key={book.id()} class="card">
                <Link to={new Route.Summary(book.id())}>{book.title()}</Link><br>
                <small>{book.author()}</small>
              </article>
            }
            """);
    }
}
