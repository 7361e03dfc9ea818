package conduit.backend;

import conduit.api.Articles.*;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The articles in the database, as the current visitor sees them. */
@Repository
class ArticleStore {
    private static final String FROM = " from articles a join users u on u.id = a.author_id where ";
    private static final String SELECT = "select a.*, " + ProfilesController.COLUMNS + """
            , array (select name from tags where article_id = a.id order by name) as tag_list,
            exists (select 1 from favorites where article_id = a.id and user_id = :visitor) as favorited,
            (select count(*) from favorites where article_id = a.id) as favorites_count
            """ + FROM;
    private static final String FILTERS = """
            (:tag is null or exists (select 1 from tags where article_id = a.id and name = :tag))
            and (:author is null or u.username = :author)
            and (:favorited is null
              or exists (select 1 from favorites join users fan on fan.id = user_id where article_id = a.id and fan.username = :favorited))
            and (not :followed or exists (select 1 from follows where follower_id = :visitor and author_id = u.id))
            """;

    private final JdbcClient database;

    /** What a request needs to know of an article before it changes anything. */
    record Row(long id, long authorId) {}

    ArticleStore(JdbcClient database) {
        this.database = database;
    }

    private JdbcClient.StatementSpec sql(String sql) {
        return database.sql(sql).param("visitor", Security.visitor());
    }

    private static Article read(ResultSet row, boolean withBody) throws SQLException {
        String body = withBody ? row.getString("body") : null;
        return new Article(
                row.getString("slug"),
                row.getString("title"),
                row.getString("description"),
                body,
                withBody ? Markdown.toSafeHtml(body) : null,
                Stream.of((Object[]) row.getArray("tag_list").getArray()).map(String.class::cast).toList(),
                row.getObject("created_at", Instant.class),
                row.getObject("updated_at", Instant.class),
                row.getBoolean("favorited"),
                row.getInt("favorites_count"),
                ProfilesController.read(row));
    }

    Optional<Row> row(String slug) {
        return database.sql("select id, author_id from articles where slug = ?").param(slug).query(Row.class).optional();
    }

    /** Makes other changes to the article wait until this transaction ends. */
    void lock(long id) {
        database.sql("select id from articles where id = ? for update").param(id).query(Long.class).optional();
    }

    Article article(long id) {
        return sql(SELECT + "a.id = :id").param("id", id).query((row, index) -> read(row, true)).single();
    }

    private JdbcClient.StatementSpec filtered(String sql, Filter filter, boolean onlyFollowed) {
        return sql(sql).param("tag", filter.tag()).param("author", filter.author()).param("favorited", filter.favorited()).param("followed", onlyFollowed);
    }

    Page page(Filter filter, boolean onlyFollowed, int limit, int offset) {
        return new Page(
                filtered(SELECT + FILTERS + " order by a.id desc limit :limit offset :offset", filter, onlyFollowed)
                        .param("limit", limit)
                        .param("offset", offset)
                        .query((row, index) -> read(row, false))
                        .list(),
                filtered("select count(*)" + FROM + FILTERS, filter, onlyFollowed).query(Integer.class).single());
    }

    List<String> popularTags() {
        return database.sql("select name from tags group by name order by count(*) desc, name limit 20").query(String.class).list();
    }

    long create(Draft draft) {
        long id = database.sql("select id from final table (insert into articles (slug, title, description, body, author_id) values (?, ?, ?, ?, ?))")
                .params(freeSlug(draft.title()), draft.title(), draft.description(), draft.body(), Security.visitor())
                .query(Long.class)
                .single();
        setTags(id, draft.tagList());
        return id;
    }

    /** The slug stays, so that links to the article keep working. */
    void update(long id, Draft draft) {
        database.sql("update articles set title = ?, description = ?, body = ?, updated_at = current_timestamp(3) where id = ?")
                .params(draft.title(), draft.description(), draft.body(), id)
                .update();
        setTags(id, draft.tagList());
    }

    void delete(long id) {
        database.sql("delete from articles where id = ?").param(id).update();
    }

    void setFavorite(long id, boolean on) {
        sql(on ? "merge into favorites values (:visitor, :id)" : "delete from favorites where user_id = :visitor and article_id = :id")
                .param("id", id)
                .update();
    }

    private void setTags(long id, List<String> tags) {
        database.sql("delete from tags where article_id = ?").param(id).update();
        for (String tag : tags == null ? List.<String>of() : tags) {
            database.sql("merge into tags values (?, ?)").params(id, tag.strip()).update();
        }
    }

    private String freeSlug(String title) {
        String words = Normalizer.normalize(title, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        // "feed" would be the address of the feed.
        String stem = words.isEmpty() || words.equals("feed") ? "article" : words;
        String slug = stem;
        for (int number = 2; row(slug).isPresent(); number++) {
            slug = stem + "-" + number;
        }
        return slug;
    }
}
