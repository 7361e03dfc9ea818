package dev.jyew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.services.Http;
import dev.jyew.testing.Request;
import dev.jyew.testing.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CombinatorsTest {
    private final Screen screen = new Screen();
    private final List<Object> log = new ArrayList<>();

    @AfterEach
    void close() {
        screen.close();
    }

    private Subscription start(Async<?> async) {
        return async.subscribe(log::add, error -> log.add(error.getMessage()));
    }

    private static Async<String> get(String url) {
        return Http.get(url).text();
    }

    private Request request(int index) {
        return screen.requests().get(index);
    }

    @Test
    void allAndZipRunSideBySideAndKeepTheOrder() {
        start(Async.all(get("/a"), get("/b"), Async.of(null)));
        start(get("/c").zip(get("/d").map(String::length), (text, length) -> text + length));
        start(Async.all(List.of()));
        for (int i = 3; i >= 0; i--) {
            request(i).respond(200, "r" + i);
        }
        assertThat(log).containsExactly(List.of(), "r22", Arrays.asList("r0", "r1", null));
    }

    @Test
    void theFirstFailureAbortsReadsAndLetsWritesFinish() {
        start(Async.all(get("/a"), get("/b"), Http.post("/c").text()));
        request(0).respond(500, "");

        assertThat(log).containsExactly("GET /a answered 500");
        assertThat(screen.requests()).map(Request::isPending).containsExactly(false, false, true);
        assertThatThrownBy(() -> request(2).respond(409, "")).hasMessageContaining("POST /c answered 409");
    }

    @Test
    void cancellingAllAbortsEach() {
        start(Async.all(get("/a"), get("/b"))).cancel();
        assertThat(screen.requests()).hasSize(2).noneMatch(Request::isPending);
    }

    @Test
    void anErrorCanBeSeenAndReplaced() {
        start(get("/a").onError(error -> log.add("seen")).recoverWith(error -> get("/b")));
        request(0).fail();
        request(1).respond(200, "b");
        assertThat(log).containsExactly("seen", "b");
    }

    @Test
    void retryingStopsAfterTheGivenTimes() {
        screen.stub("GET", "/a", 503, "");
        screen.act(() -> start(get("/a").retry(2)));
        assertThat(screen.requests()).hasSize(3);
        assertThat(log).containsExactly("GET /a answered 503");
    }

    @Test
    void thePauseDoublesAndCancellingEndsIt() {
        screen.stub("GET", "/a", 503, "");
        Subscription running = start(get("/a").retry(9, Duration.ofSeconds(1)));
        screen.advance(Duration.ofMillis(2999));
        assertThat(screen.requests()).hasSize(2);
        screen.advance(Duration.ofMillis(1));
        assertThat(screen.requests()).hasSize(3);

        running.cancel();
        screen.advance(Duration.ofHours(1));
        assertThat(screen.requests()).hasSize(3);
        assertThat(log).isEmpty();
    }
}
