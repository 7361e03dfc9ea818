package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;
import static dev.jyew.router.Router.*;

import conduit.api.Articles.*;
import dev.jyew.*;
import dev.jyew.router.*;
import dev.jyew.services.*;

record ArticlePage(String slug) implements Component {
    record AuthorsButtons(String slug) implements Component {
        @Override
        public Html view() {
            var session = useContext(Session.class);
            var queries = useQueries();
            var navigator = useNavigator();
            Action<String, Void> delete = useAction(gone -> session.articles.run(api -> api.delete(gone)).peek(done -> {
                queries.clear();
                if (navigator.isAt(new Route.Read(gone))) {
                    navigator.push(Route.HOME);
                }
            }));
            return html("""
                <Link class="btn btn-sm btn-outline-secondary" to={new Route.Edit(slug)}>Edit Article</Link>
                <button class="btn btn-sm btn-outline-danger" disabled={delete.isPending()}
                        onclick={() -> { if (Dialogs.confirm("Delete this article and its comments?")) delete.run(slug); }}>Delete Article</button>
                @if (delete.error().isPresent()) <span class="error-messages" role="alert">It was not deleted.</span>
                """);
        }
    }

    @Override
    public Html view() {
        var session = useContext(Session.class);
        var found = useQuery(() -> session.articles.call(api -> api.find(slug)).map(WithArticle::article), "article", slug);
        useTitle(found.value().map(article -> article.title() + " — Conduit").orElse("Conduit"));
        useMeta("description", found.value().map(Article::description).orElse(""));
        return new Loaded<>(found, "article", article -> html("""
            <div class="article-page">
              <div class="banner">
                <div class="container">
                  <h1>{article.title()}</h1>
                  <Byline author={article.author()} time={article.createdAt()}>
                    @if (session.is(article.author().username())) {
                      <AuthorsButtons {slug}/>
                    } @else {
                      <FollowButton profile={article.author()}/>
                    }
                    <FavoriteButton {article} spelledOut
                        show={(queries, write, on) -> queries.update(write, (Article shown) -> shown.withFavorite(on), "article", slug)}/>
                  </Byline>
                </div>
              </div>
              <div class="container page">
                <div class="article-content" dangerouslySetInnerHtml={article.bodyHtml()}></div>
                {Feed.tags(article)}
                <hr>
                <Discussion {slug}/>
              </div>
            </div>
            """));
    }
}
