package app.frontend;

import app.shared.*;
import dev.jyew.Async;
import dev.jyew.data.Remote;
import dev.jyew.events.PickedFile;
import dev.jyew.services.Http;
import java.time.Instant;
import java.time.LocalDate;
import java.util.*;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.core.JSString;

final class Calls {
    static final Remote<SpringApi> SPRING = Remote.of(SpringApi.class);
    private static final Remote<MappedApi> MAPPED = Remote.of(MappedApi.class);
    private static final Remote<JakartaApi> JAKARTA =
            Remote.of(JakartaApi.class).via(Http.client("/api/jakarta"));

    private Calls() {}

    /** Makes each call in turn, and answers with a line for each. */
    static Async<List<String>> all(String text, PickedFile file, String otherOrigin) {
        var note = new Note(text, LocalDate.of(2026, 1, 2));
        var client = Http.client("").header("X-Token", "secret");
        List<Async<?>> calls = List.of(
                SPRING.call(api -> api.path(text, "a.b")),
                SPRING.call(api -> api.query(text + "/", List.of("a,b", ""), Optional.of(Order.NEWEST), 7)),
                SPRING.call(api -> api.query("", List.of(), Optional.empty(), null)),
                SPRING.call(api ->
                        api.dates(note.day(), Instant.ofEpochMilli(1500), new SpringApi.Filter(text, List.of(1, 2)))),
                SPRING.call(api -> api.headers("a, \"b\"", Optional.empty())),
                SPRING.call(api -> api.create(note))
                        .map(entity -> entity.getStatusCode().value() + " "
                                + entity.getHeaders().getFirst("Location") + " " + entity.getBody()),
                SPRING.call(api -> api.maybe(true))
                        .zip(SPRING.call(api -> api.maybe(false)), (some, none) -> some + " " + none),
                SPRING.call(SpringApi::nothing),
                SPRING.call(SpringApi::delete)
                        .map(entity -> entity.getStatusCode().value() + " " + entity.getBody()),
                SPRING.call(api -> api.text(text)),
                SPRING.call(api -> api.bytes(new byte[] {0, -1})).map(Arrays::toString),
                SPRING.call(api -> api.form(text)),
                SPRING.call(api -> api.upload(SPRING.file(file), note, text)),
                SPRING.call(api -> api.upload(null, note, "")),
                MAPPED.call(api -> api.patch(Long.MAX_VALUE - 3, 1, "a", "b")),
                MAPPED.run(MappedApi::clear),
                JAKARTA.call(api -> api.path(text, 7)),
                JAKARTA.call(api -> api.query(text + "/", List.of("a,b"), Order.NEWEST, "one")),
                JAKARTA.call(api -> api.query("", List.of(), null, null)),
                JAKARTA.call(api -> api.put(List.of(Order.NEWEST))),
                JAKARTA.call(api -> api.form(text)),
                JAKARTA.call(api -> api.upload(JAKARTA.file(file), "caption")),
                JAKARTA.call(JakartaApi::nothing),
                JAKARTA.run(JakartaApi::delete),
                SPRING.via(client)
                        .run(api -> api.away(otherOrigin + "redirected"))
                        .map(done -> "followed")
                        .recover(error -> "not followed"),
                client.get(otherOrigin + "direct").text(),
                SPRING.run(api -> api.away("/login")),
                Async.from(JSPromise.resolve(JSString.valueOf("kept"))).map(JSString::stringValue),
                Async.from(JSPromise.reject(JSString.valueOf("broken"))));
        Async<List<String>> lines = Async.of(new ArrayList<>());
        for (Async<?> call : calls) {
            lines = lines.flatMap(earlier -> call.map(String::valueOf)
                    .recover(error -> "failed: " + error.getMessage())
                    .map(line -> {
                        earlier.add(line);
                        return earlier;
                    }));
        }
        return lines;
    }
}
