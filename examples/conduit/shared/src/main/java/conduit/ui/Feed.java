package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;

import conduit.api.Articles.*;
import dev.jyew.*;
import dev.jyew.router.*;
import java.util.ArrayList;
import java.util.function.IntFunction;

/** One page of articles. With a null filter, they are those of the authors whom the visitor follows. */
record Feed(Filter filter, int page, IntFunction<Route> routeOfPage) implements Component {
    private static final int SIZE = 10;

    /** How many links to other pages stand on each side of the current one. */
    private static final int NEARBY = 4;

    @Override
    public Html view() {
        var session = useContext(Session.class);
        int offset = (page - 1) * SIZE;
        var articles = useQuery(
                () -> session.articles.call(api -> filter == null ? api.feed(SIZE, offset) : api.list(filter, SIZE, offset)),
                "articles", filter, page);
        return new Loaded<>(articles, "articles", this::list);
    }

    private Html list(Page found) {
        int last = (found.articlesCount() + SIZE - 1) / SIZE;
        var numbers = new ArrayList<Integer>();
        for (int number = Math.max(1, page - NEARBY); number <= Math.min(last, page + NEARBY); number++) {
            numbers.add(number);
        }
        return html("""
            @if (found.articles().isEmpty()) <p class="notice empty-feed-message">No articles are here... yet.</p>
            @for (var article : found.articles()) {
              <article class="article-preview" key={article.slug()}>
                <Byline author={article.author()} time={article.createdAt()}>
                  <FavoriteButton {article} show={(queries, write, on) ->
                      queries.update(write, (Page shown) -> withFavorite(shown, article.slug(), on), "articles", filter, page)}/>
                </Byline>
                <Link class="preview-link" to={new Route.Read(article.slug())}>
                  <h2>{article.title()}</h2>
                  <p>{article.description()}</p>
                  <span>Read more...</span>
                  {tags(article)}
                </Link>
              </article>
            }
            @if (last > 1) {
              <nav aria-label="Pages">
                <ul class="pagination">
                  @for (int number : numbers) {
                    <li class="page-item" class:active={number == page}><Link class="page-link" to={routeOfPage.apply(number)}>{number}</Link></li>
                  }
                </ul>
              </nav>
            }
            """);
    }

    static Html tags(Article article) {
        return html("""
            <ul class="tag-list">
              @for (var tag : article.tagList()) <li class="tag-default tag-pill tag-outline">{tag}</li>
            </ul>
            """);
    }

    private static Page withFavorite(Page page, String slug, boolean on) {
        var articles = new ArrayList<>(page.articles());
        articles.replaceAll(article -> article.slug().equals(slug) ? article.withFavorite(on) : article);
        return new Page(articles, page.articlesCount());
    }
}
