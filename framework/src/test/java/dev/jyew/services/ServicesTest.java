package dev.jyew.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.Async;
import dev.jyew.Component;
import dev.jyew.Hooks;
import dev.jyew.Jyew;
import dev.jyew.Root;
import dev.jyew.Subscription;
import dev.jyew.internal.Codecs;
import dev.jyew.testing.Connection;
import dev.jyew.testing.Request;
import dev.jyew.testing.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The services' own logic, on the testing kit's fakes. The browser's side is tested in Chromium. */
class ServicesTest {
    private final Screen screen = new Screen();
    private final List<Object> heard = new ArrayList<>();

    @AfterEach
    void close() {
        screen.close();
    }

    private void follow(Async<?> async) {
        screen.act(() -> async.subscribe(heard::add, heard::add));
    }

    @Test
    void aTimeoutAbortsTheRequestAndAnAnswerStopsTheClock() {
        follow(Http.get("/slow").timeout(Duration.ofSeconds(2)).text());
        follow(Http.get("/quick").timeout(Duration.ofSeconds(2)).text());
        screen.requests().get(1).respond(200, "in time");
        screen.advance(Duration.ofSeconds(2));

        assertThat(screen.requests().get(0).isPending()).isFalse();
        assertThat(heard).hasSize(2).startsWith("in time");
        assertThat((HttpException) heard.get(1))
                .matches(HttpException::isTimeout)
                .hasMessage("GET /slow got no response: it timed out");
    }

    @Test
    void aRequestIsBuiltWithoutChangingTheOneItCameFrom() {
        Http base = Http.put("/a?x=1").header("content-type", "application/problem+json");
        follow(base.query("q", "a&b é")
                .query("none", null)
                .body(Codecs.string(), "hi")
                .response()
                .map(response -> response.header("etag")));
        follow(base.field("name", "Ann").text());
        screen.requests().get(0).respond(201, "", "ETag", "v1");
        screen.requests().get(1).respond(422, "no");

        assertThat(screen.requests())
                .map(Request::toString)
                .containsExactly("PUT /a?x=1&q=a%26b%20%C3%A9", "PUT /a?x=1");
        assertThat(screen.requests().get(0).header("Content-Type")).contains("application/problem+json");
        assertThat(screen.requests().get(1).field("name")).contains("Ann");
        assertThat(heard.get(0)).isEqualTo(Optional.of("v1"));
        assertThat((HttpException) heard.get(1))
                .matches(error -> error.status() == 422 && error.body().equals("no"));
    }

    @Test
    void aValueThatCannotBeDecodedIsReportedAndLeft() {
        screen.localStorage().put("n", "\"seven\"");

        assertThat(Storage.local().get("n", Codecs.ofInt())).isEmpty();
        assertThat(screen.console())
                .containsExactly(
                        "error: The value stored as `n` cannot be read, and was left as it is: $: expected a number");
        assertThat(screen.localStorage().get("n")).contains("\"seven\"");
        assertThat(Storage.session().keys()).isEmpty();
    }

    @Test
    void aWatcherHearsOfOtherTabsUntilItIsCancelled() {
        Subscription watching = Storage.local().watch("n", Codecs.ofInt(), heard::add);
        Storage.local().put("n", Codecs.ofInt(), 1);
        screen.localStorage().put("n", "2").put("other", "3").remove("n");
        watching.cancel();
        screen.localStorage().put("n", "4");

        assertThat(heard).containsExactly(Optional.of(2), Optional.empty());
    }

    @Test
    void aSocketReconnectsWithLongerWaitsAndKeepsWhatWasSentMeanwhile() {
        WebSocket socket = WebSocket.to("/chat")
                .reconnect()
                .onText(heard::add)
                .onClose(heard::add)
                .open();
        screen.sockets().get(0).accept().send("hello").close(1006, "");
        socket.send("waiting");
        screen.advance(Duration.ofSeconds(1));
        screen.sockets().get(1).close(1006, "");
        screen.advance(Duration.ofSeconds(1));
        assertThat(screen.sockets()).hasSize(2);
        screen.advance(Duration.ofSeconds(1));
        Connection third = screen.sockets().get(2).accept();
        third.close(1000, "bye");
        screen.advance(Duration.ofHours(1));

        assertThat(third.texts()).containsExactly("waiting");
        assertThat(screen.sockets()).hasSize(3);
        assertThat(heard)
                .startsWith("hello", new WebSocket.Closed(1006, "", true))
                .endsWith(new WebSocket.Closed(1000, "bye", false));
        assertThatThrownBy(() -> socket.send("late")).hasMessage("The WebSocket to /chat has been closed.");
    }

    @Test
    void whatAComponentOwnsStopsWhenItUnmounts() {
        Component owner = () -> {
            Hooks.useAsync(() -> Http.get("/never").text());
            Hooks.useTitle("Owner");
            Hooks.useEffect(scope -> {
                scope.own(WebSocket.to("/chat").reconnect().open());
                scope.own(EventStream.from("/news").on("tick", heard::add).open());
            });
            return null;
        };
        List<Root> roots = new ArrayList<>();
        screen.act(() -> roots.add(Jyew.mount(owner)));
        screen.eventStreams().get(0).sendEvent("tick", "1").send("not listened to");
        assertThat(screen.title()).isEqualTo("Owner");

        screen.act(roots.get(0)::unmount);

        assertThat(heard).containsExactly("1");
        assertThat(screen.requests().get(0).isPending()).isFalse();
        assertThat(screen.sockets().get(0).closeCode()).contains(1000);
        assertThat(screen.eventStreams().get(0).closeCode()).isPresent();
        assertThat(screen.title()).isEmpty();
    }

    @Test
    void aDialogNeedsItsAnswerBeforehand() {
        screen.acceptDialog("Ann").dismissDialog();

        assertThat(Dialogs.prompt("Name?")).contains("Ann");
        assertThat(Dialogs.confirm("Sure?")).isFalse();
        assertThatThrownBy(() -> Dialogs.confirm("Again?")).hasMessageContaining("screen.acceptDialog()");
    }
}
