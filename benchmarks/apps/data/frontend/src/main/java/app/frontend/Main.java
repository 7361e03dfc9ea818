package app.frontend;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;
import static dev.jyew.form.Forms.*;

import dev.jyew.*;
import dev.jyew.data.Remote;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.util.List;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.service.annotation.*;

/** A remote, a query and a validated form, and nothing else. */
public record Main() implements Component {
    record Draft(
            @NotBlank @Size(max = 120) String title, @Min(1) int minutes) {}

    record Article(long id, String title, int minutes) {}

    @HttpExchange("/api/articles")
    interface Articles {
        @GetExchange
        List<Article> all();

        @PostExchange
        Article create(@RequestBody @Valid Draft draft);
    }

    static final Remote<Articles> ARTICLES = Remote.of(Articles.class);

    @Override
    public Html view() {
        var queries = useQueries();
        var articles = useQuery(() -> ARTICLES.call(Articles::all), "articles");
        var form = useForm(Draft.class, new Draft("", 5));
        var title = form.field(Draft::title);
        var minutes = form.field(Draft::minutes);
        return html("""
            <form onsubmit={form.submit(draft -> ARTICLES.call(api -> api.create(draft)).peek(saved -> queries.invalidate("articles")))}>
              <input bind:value={title}> <p role="alert">{title.error()}</p>
              <input type="number" bind:value={minutes}> <p role="alert">{minutes.error()}</p>
              <button disabled={form.isSubmitting()}>Save</button>
            </form>
            @for (var article : articles.value().orElse(List.of())) <p key={article.id()}>{article.title()}, {article.minutes()} min</p>
            """);
    }

    public static void main(String[] args) {
        mount(new Main());
    }
}
