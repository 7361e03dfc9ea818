package app.shared;

import jakarta.validation.Valid;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.service.annotation.*;

/** Each method answers with what it has been given. */
@HttpExchange("/api/spring")
public interface SpringApi {
    record Filter(String tag, List<Integer> years) {}

    @GetExchange("/path/{first}/{second}.txt")
    List<String> path(@PathVariable String first, @PathVariable("second") String other);

    @GetExchange("/query")
    List<String> query(
            @RequestParam("q") String text,
            @RequestParam List<String> tags,
            @RequestParam Optional<Order> order,
            @RequestParam(required = false) Integer page);

    @GetExchange("/dates")
    String dates(@RequestParam LocalDate day, @RequestParam Instant time, @ModelAttribute Filter filter);

    @GetExchange("/headers")
    String headers(@RequestHeader("X-One") String one, @RequestHeader("X-Two") Optional<Long> two);

    @PostExchange("/notes")
    ResponseEntity<Note> create(@RequestBody @Valid Note note);

    @GetExchange("/maybe")
    Optional<Note> maybe(@RequestParam boolean present);

    @GetExchange("/nothing")
    Note nothing();

    @DeleteExchange("/notes")
    ResponseEntity<Void> delete();

    @PutExchange("/text")
    String text(@RequestBody String text);

    @PutExchange("/bytes")
    byte[] bytes(@RequestBody byte[] bytes);

    @PostExchange(url = "/form", contentType = "application/x-www-form-urlencoded")
    String form(@RequestParam String name);

    @PostExchange("/upload")
    String upload(
            @RequestPart(required = false) MultipartFile file, @RequestPart Note about, @RequestParam String caption)
            throws IOException;

    @GetExchange("/away")
    void away(@RequestParam String to);
}
