package app.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.shared.*;
import dev.jyew.form.InvalidFieldException;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
class SpringController implements SpringApi {
    @Override
    public List<String> path(String first, String other) {
        return List.of(first, other);
    }

    @Override
    public List<String> query(String text, List<String> tags, Optional<Order> order, Integer page) {
        return List.of(text, tags.size() + String.join("|", tags), order + " " + page);
    }

    @Override
    public String dates(LocalDate day, Instant time, Filter filter) {
        return day + " " + time + " " + filter;
    }

    @Override
    public String headers(String one, Optional<Long> two) {
        return one + " " + two;
    }

    @Override
    public ResponseEntity<Note> create(Note note) {
        if (note.text().equals("Taken")) {
            throw new InvalidFieldException("text", "is taken");
        }
        return ResponseEntity.created(URI.create("/notes/7")).body(note);
    }

    @Override
    public Optional<Note> maybe(boolean present) {
        return Optional.of(new Note("here", null)).filter(note -> present);
    }

    @Override
    public Note nothing() {
        return null;
    }

    @Override
    public ResponseEntity<Void> delete() {
        return ResponseEntity.noContent().build();
    }

    @Override
    public String text(String text) {
        return text;
    }

    @Override
    public byte[] bytes(byte[] bytes) {
        return bytes;
    }

    @Override
    public String form(String name) {
        return name;
    }

    @Override
    public String upload(MultipartFile file, Note about, String caption) throws IOException {
        return (file == null ? "no file" : file.getOriginalFilename() + " " + new String(file.getBytes(), UTF_8)) + " "
                + about.text() + " " + caption;
    }

    @Override
    public void away(String to) {
        var redirect = new ErrorResponseException(HttpStatus.TEMPORARY_REDIRECT);
        redirect.getHeaders().setLocation(URI.create(to));
        throw redirect;
    }
}
