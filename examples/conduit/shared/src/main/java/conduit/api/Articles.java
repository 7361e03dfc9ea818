package conduit.api;

import conduit.api.Profiles.Profile;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.time.Instant;
import java.util.List;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.service.annotation.*;

@HttpExchange("/api")
public interface Articles {
    String TOO_LONG = "must have at most {max} characters";

    /** {@code bodyHtml} is the body's Markdown as safe HTML. The articles in a list have neither. */
    record Article(
            String slug,
            String title,
            String description,
            String body,
            String bodyHtml,
            List<String> tagList,
            Instant createdAt,
            Instant updatedAt,
            boolean favorited,
            int favoritesCount,
            Profile author) {
        public Article withFavorite(boolean on) {
            int count = favoritesCount + (on == favorited ? 0 : on ? 1 : -1);
            return new Article(slug, title, description, body, bodyHtml, tagList, createdAt, updatedAt, on, count, author);
        }
    }

    record Draft(
            @NotBlank @Size(max = 120, message = TOO_LONG) String title,
            @NotBlank @Size(max = 300, message = TOO_LONG) String description,
            @NotBlank @Size(max = 50_000, message = TOO_LONG) String body,
            @Size(max = 10, message = "must be at most {max}") List<@NotBlank @Size(max = 30, message = TOO_LONG) String> tagList) {}

    /** What is null does not filter. */
    record Filter(String tag, String author, String favorited) {}

    record Page(List<Article> articles, int articlesCount) {}

    record Tags(List<String> tags) {}

    record WithArticle<T>(@NotNull @Valid T article) {}

    @GetExchange("/articles")
    Page list(@ModelAttribute Filter filter, @RequestParam(defaultValue = "20") int limit, @RequestParam(defaultValue = "0") int offset);

    @GetExchange("/articles/feed")
    Page feed(@RequestParam(defaultValue = "20") int limit, @RequestParam(defaultValue = "0") int offset);

    @GetExchange("/articles/{slug}")
    WithArticle<Article> find(@PathVariable String slug);

    @PostExchange("/articles")
    WithArticle<Article> create(@RequestBody @Valid WithArticle<Draft> body);

    /** What is null stays as it is, so the controller checks the result and not the request. */
    @PutExchange("/articles/{slug}")
    WithArticle<Article> update(@PathVariable String slug, @RequestBody WithArticle<Draft> body);

    @DeleteExchange("/articles/{slug}")
    void delete(@PathVariable String slug);

    @PostExchange("/articles/{slug}/favorite")
    WithArticle<Article> favorite(@PathVariable String slug);

    @DeleteExchange("/articles/{slug}/favorite")
    WithArticle<Article> unfavorite(@PathVariable String slug);

    @GetExchange("/tags")
    Tags tags();
}
