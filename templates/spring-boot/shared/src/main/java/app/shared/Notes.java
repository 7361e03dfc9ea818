package app.shared;

import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.util.List;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.service.annotation.*;

/** The API. The backend's controller implements it, and the page calls it. */
@HttpExchange("/api/notes")
public interface Notes {
    record Note(long id, String text) {}

    /** The form and the controller both check these constraints. */
    record Draft(@NotBlank @Size(max = 120, message = "must have at most {max} characters") String text) {}

    @GetExchange
    List<Note> all();

    @PostExchange
    Note add(@RequestBody @Valid Draft draft);

    @DeleteExchange("/{id}")
    void delete(@PathVariable long id);
}
