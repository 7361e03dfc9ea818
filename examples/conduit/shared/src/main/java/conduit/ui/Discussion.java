package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;
import static dev.jyew.form.Forms.*;

import conduit.api.Comments.*;
import dev.jyew.*;
import dev.jyew.browser.*;
import dev.jyew.router.*;
import java.util.*;

/** An article's comments. */
record Discussion(String slug) implements Component {
    record CommentForm(String slug) implements Component {
        @Override
        public Html view() {
            var session = useContext(Session.class);
            var queries = useQueries();
            var form = useForm(NewComment.class, new NewComment(""));
            var submit = form.submit(
                    comment -> session.comments
                            .call(api -> api.add(slug, new WithComment<>(comment)))
                            .peek(added -> queries.invalidate("comments", slug)),
                    added -> {
                        // The visitor may have begun the next comment already.
                        if (!form.isDirty()) {
                            form.reset();
                        }
                    });
            return html("""
                <form class="card comment-form" onsubmit={submit}>
                  <div class="card-block"><Input field={form.field(NewComment::body)} label="Comment" rows={3} placeholder="Write a comment..."/></div>
                  <div class="card-footer"><Submit {form}>Post Comment</Submit></div>
                </form>
                """);
        }
    }

    @Override
    public Html view() {
        var session = useContext(Session.class);
        var queries = useQueries();
        var comments = useQuery(() -> session.comments.call(api -> api.list(slug)).map(WithComments::comments), "comments", slug);
        Action<Long, Void> delete = useAction(id -> queries.update(
                session.comments.run(api -> api.delete(slug, id)), (List<Comment> all) -> without(all, id), "comments", slug));
        return html("""
            <section class="narrow" aria-label="Comments">
              @if (session.user().isPresent()) {
                <CommentForm {slug}/>
              } @else {
                <p><Link to={new Route.Login()}>Sign in</Link> or <Link to={new Route.Register()}>sign up</Link> to add comments on this article.</p>
              }
              @if (delete.error().isPresent()) <p class="error-messages" role="alert">The comment was not deleted.</p>
              {new Loaded<>(comments, "comments", all -> <>
                @for (var comment : all) {
                  <div class="card" key={comment.id()} transition:fade>
                    <div class="card-block"><p class="card-text">{comment.body()}</p></div>
                    <div class="card-footer">
                      <Avatar class="comment-author-img" image={comment.author().image()}/>
                      <Link class="comment-author" to={new Route.Author(comment.author().username(), 1)}>{comment.author().username()}</Link>
                      <span class="date-posted">{Intl.relative(comment.createdAt())}</span>
                      @if (session.is(comment.author().username())) {
                        <button class="btn btn-sm btn-outline-danger mod-options" onclick={() -> delete.run(comment.id())}>Delete</button>
                      }
                    </div>
                  </div>
                }
              </>)}
            </section>
            """);
    }

    private static List<Comment> without(List<Comment> comments, long id) {
        var rest = new ArrayList<>(comments);
        rest.removeIf(comment -> comment.id() == id);
        return rest;
    }
}
