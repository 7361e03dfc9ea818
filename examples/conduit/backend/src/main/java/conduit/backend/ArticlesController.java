package conduit.backend;

import static java.util.Objects.requireNonNullElse;

import conduit.api.Articles;
import dev.jyew.form.InvalidFieldException;
import dev.jyew.form.Validator;
import dev.jyew.form.Violation;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@Transactional
class ArticlesController implements Articles {
    private static final int MAX_PAGE = 100;
    private static final Validator<Draft> DRAFTS = Validator.of(Draft.class);

    private final ArticleStore store;

    ArticlesController(ArticleStore store) {
        this.store = store;
    }

    private ArticleStore.Row row(String slug) {
        return store.row(slug).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    private long ownId(String slug) {
        ArticleStore.Row row = row(slug);
        if (row.authorId() != Security.visitor()) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }
        return row.id();
    }

    private Page page(Filter filter, boolean onlyFollowed, int limit, int offset) {
        return store.page(filter, onlyFollowed, Math.max(1, Math.min(limit, MAX_PAGE)), Math.max(0, offset));
    }

    @Override
    public Page list(Filter filter, int limit, int offset) {
        return page(filter, false, limit, offset);
    }

    @Override
    public Page feed(int limit, int offset) {
        return page(new Filter(null, null, null), true, limit, offset);
    }

    @Override
    public WithArticle<Article> find(String slug) {
        return new WithArticle<>(store.article(row(slug).id()));
    }

    @Override
    @ResponseStatus(HttpStatus.CREATED)
    public WithArticle<Article> create(WithArticle<Draft> body) {
        checkTags(body.article());
        return new WithArticle<>(store.article(store.create(body.article())));
    }

    @Override
    public WithArticle<Article> update(String slug, WithArticle<Draft> body) {
        long id = ownId(slug);
        store.lock(id);
        Article old = store.article(id);
        Draft changes = requireNonNullElse(body.article(), new Draft(null, null, null, null));
        Draft merged = new Draft(
                requireNonNullElse(changes.title(), old.title()),
                requireNonNullElse(changes.description(), old.description()),
                requireNonNullElse(changes.body(), old.body()),
                requireNonNullElse(changes.tagList(), old.tagList()));
        List<Violation> violations = DRAFTS.validate(merged);
        if (!violations.isEmpty()) {
            throw new InvalidFieldException(violations.get(0).path(), violations.get(0).message());
        }
        checkTags(merged);
        store.update(id, merged);
        return find(slug);
    }

    /** A tag is part of an address. */
    private static void checkTags(Draft draft) {
        if (draft.tagList() != null && !draft.tagList().stream().allMatch(tag -> tag.matches("[^/\\\\%;]*[\\p{L}\\p{N}][^/\\\\%;]*"))) {
            throw new InvalidFieldException("tagList", "must each have a letter or a digit, and none of / \\ % ;");
        }
    }

    @Override
    @ResponseStatus(HttpStatus.NO_CONTENT)
    public void delete(String slug) {
        store.delete(ownId(slug));
    }

    @Override
    public WithArticle<Article> favorite(String slug) {
        store.setFavorite(row(slug).id(), true);
        return find(slug);
    }

    @Override
    public WithArticle<Article> unfavorite(String slug) {
        store.setFavorite(row(slug).id(), false);
        return find(slug);
    }

    @Override
    public Tags tags() {
        return new Tags(store.popularTags());
    }
}
