package conduit.api;

import conduit.api.Profiles.Profile;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.time.Instant;
import java.util.List;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.service.annotation.*;

@HttpExchange("/api/articles/{slug}/comments")
public interface Comments {
    record Comment(long id, Instant createdAt, Instant updatedAt, String body, Profile author) {}

    record NewComment(@NotBlank @Size(max = 2000, message = Articles.TOO_LONG) String body) {}

    record WithComments(List<Comment> comments) {}

    record WithComment<T>(@NotNull @Valid T comment) {}

    @GetExchange
    WithComments list(@PathVariable String slug);

    @PostExchange
    WithComment<Comment> add(@PathVariable String slug, @RequestBody @Valid WithComment<NewComment> body);

    @DeleteExchange("/{id}")
    void delete(@PathVariable String slug, @PathVariable long id);
}
