package conduit.ui;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;
import static dev.jyew.form.Forms.*;
import static dev.jyew.router.Router.*;

import conduit.api.Articles.*;
import dev.jyew.*;
import dev.jyew.form.*;
import dev.jyew.router.*;
import java.util.*;

record Editor(Optional<Article> existing) implements Component {
    /** It loads the article anew, since a stale one from the cache would undo newer edits when it is saved. */
    record Existing(String slug) implements Component {
        @Override
        public Html view() {
            var session = useContext(Session.class);
            var article = useAsync(() -> session.articles.call(api -> api.find(slug)).map(WithArticle::article));
            return new Loaded<>(article, "article", found -> session.is(found.author().username())
                    ? new Editor(Optional.of(found))
                    : html("<Redirect to={new Route.Read(slug)}/>"));
        }
    }

    /** Enter, or leaving the control, turns its text into a tag. */
    record TagInput(Field<List<String>> tags) implements Component {
        @Override
        public Html view() {
            var text = useState("");
            Runnable add = () -> {
                if (!text.get().isBlank()) {
                    change(text.get().trim(), true);
                }
                text.set("");
            };
            return html("""
                <div class="form-group">
                  <label for="tags">Tags</label>
                  <input class="form-control" id="tags" placeholder="Enter tags" aria-describedby="tags-error" bind:value={text} onblur={add}
                         onkeydown={e -> { if (e.key().equals("Enter")) { e.preventDefault(); add.run(); } }}>
                  <p class="error-messages" id="tags-error" aria-live="polite">{tags.error().map(problem -> "Tags " + problem)}</p>
                  <div class="tag-list">
                    @for (var tag : tags.get()) {
                      <button class="tag-default tag-pill" type="button" key={tag} aria-label="Remove {tag}" onclick={() -> change(tag, false)}>× {tag}</button>
                    }
                  </div>
                </div>
                """);
        }

        private void change(String tag, boolean isIn) {
            var changed = new ArrayList<>(tags.get());
            changed.remove(tag);
            if (isIn) {
                changed.add(tag);
            }
            tags.set(changed);
        }
    }

    @Override
    public Html view() {
        useTitle("Editor — Conduit");
        var session = useContext(Session.class);
        var queries = useQueries();
        var navigator = useNavigator();
        var form = useForm(Draft.class, existing
                .map(article -> new Draft(article.title(), article.description(), article.body(), article.tagList()))
                .orElse(new Draft("", "", "", List.of())));
        useLeaveGuard(form.isDirty(), "Leave without publishing your changes?");
        var submit = form.submit(draft -> session.articles
                .call(api -> existing.isPresent()
                        ? api.update(existing.get().slug(), new WithArticle<>(draft))
                        : api.create(new WithArticle<>(draft)))
                .map(WithArticle::article)
                .peek(saved -> queries.clear()),
                saved -> navigator.push(new Route.Read(saved.slug())));
        return html("""
            <div class="editor-page container page">
              <h1>{existing.isPresent() ? "Edit article" : "New article"}</h1>
              <form novalidate onsubmit={submit}>
                <Input field={form.field(Draft::title)} label="Title" name="title"/>
                <Input field={form.field(Draft::description)} label="Description" name="description" placeholder="What's this article about?"/>
                <Input field={form.field(Draft::body)} label="Article" name="body" rows={12} placeholder="Write your article (in markdown)"/>
                <TagInput tags={form.field(Draft::tagList)}/>
                <Submit {form}>Publish Article</Submit>
              </form>
            </div>
            """);
    }
}
