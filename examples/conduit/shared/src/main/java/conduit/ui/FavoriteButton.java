package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;
import static dev.jyew.router.Router.*;

import conduit.api.Articles.*;
import dev.jyew.*;
import dev.jyew.data.*;

record FavoriteButton(Article article, Optimism show, @Default("false") boolean spelledOut) implements Component {
    /** Adds to a write the optimistic update of the query that the article came from. */
    interface Optimism {
        Async<Article> apply(Queries queries, Async<Article> write, boolean on);
    }

    @Override
    public Html view() {
        var session = useContext(Session.class);
        var queries = useQueries();
        var navigator = useNavigator();
        Action<Boolean, Article> favorite = useAction(on -> {
            var write = session.articles.call(api -> on ? api.favorite(article.slug()) : api.unfavorite(article.slug()));
            return show.apply(queries, write.map(WithArticle::article), on).peek(saved -> {
                queries.invalidate("articles");
                queries.invalidate("article", saved.slug());
            });
        });
        Runnable toggle = () -> {
            if (session.user().isEmpty()) {
                navigator.push(new Route.Login());
            } else if (!favorite.isPending()) {
                favorite.run(!article.favorited());
            }
        };
        String label = article.favorited() ? "Unfavorite Article" : "Favorite Article";
        return html("""
            <button class="btn btn-sm favorite {article.favorited() ? "btn-primary" : "btn-outline-primary"}" title={label} onclick={toggle}>
              ♥ {spelledOut ? label + " " : ""}<span class="counter">{article.favoritesCount()}</span>
            </button>
            @if (favorite.error().isPresent()) <span class="error-messages" role="alert">That was not saved.</span>
            """);
    }
}
