package conduit.backend;

import conduit.api.Comments;
import java.time.Instant;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
class CommentsController implements Comments {
    private final JdbcClient database;
    private final ArticleStore articles;

    CommentsController(JdbcClient database, ArticleStore articles) {
        this.database = database;
        this.articles = articles;
    }

    private long articleId(String slug) {
        return articles.row(slug).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND)).id();
    }

    /** The comments that have this id in a column, newest first. */
    private List<Comment> where(String column, long id) {
        return database.sql("select c.*, " + ProfilesController.COLUMNS + " from comments c join users u on u.id = c.author_id"
                        + " where c." + column + " = :id order by c.id desc")
                .param("visitor", Security.visitor())
                .param("id", id)
                .query((row, index) -> {
                    Instant time = row.getObject("created_at", Instant.class);
                    return new Comment(row.getLong("id"), time, time, row.getString("body"), ProfilesController.read(row));
                })
                .list();
    }

    @Override
    public WithComments list(String slug) {
        return new WithComments(where("article_id", articleId(slug)));
    }

    @Override
    @ResponseStatus(HttpStatus.CREATED)
    public WithComment<Comment> add(String slug, WithComment<NewComment> body) {
        long id = database.sql("select id from final table (insert into comments (article_id, author_id, body) values (?, ?, ?))")
                .params(articleId(slug), Security.visitor(), body.comment().body())
                .query(Long.class)
                .single();
        return new WithComment<>(where("id", id).get(0));
    }

    @Override
    @ResponseStatus(HttpStatus.NO_CONTENT)
    public void delete(String slug, long id) {
        long author = database.sql("select author_id from comments where id = ? and article_id = ?")
                .params(id, articleId(slug))
                .query(Long.class)
                .optional()
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        if (author != Security.visitor()) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }
        database.sql("delete from comments where id = ?").param(id).update();
    }
}
