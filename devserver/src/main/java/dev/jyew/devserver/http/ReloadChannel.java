package dev.jyew.devserver.http;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.jyew.devserver.live.Excerpt;
import dev.jyew.devserver.live.LiveSite;
import dev.jyew.devserver.live.Problem;
import dev.jyew.devserver.live.Snapshot;
import dev.jyew.devserver.log.Log;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Span;
import io.javalin.websocket.*;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.websocket.api.Callback;
import org.jspecify.annotations.Nullable;

/**
 * The WebSocket that sends the site's state to open pages, and finds the source lines of the exceptions and classes that they name.
 */
final class ReloadChannel {
    /**
     * The socket's path below the site's base. It is the same as Trunk's, so that a reverse proxy set up for Trunk
     * keeps working.
     */
    static final String PATH = ".well-known/trunk/ws";

    /** A page that has stopped reading is dropped once this many messages wait for it. It catches up on reconnecting. */
    private static final int MAX_WAITING = 64;

    private static final Gson JSON = new Gson();

    /** An exception in a page: its module's URL, and the code offsets of its stack. */
    private record Thrown(String wasm, String text, List<Integer> addresses, boolean caught) {}

    private record Explained(String type, String wasm, Problem problem) {}

    private record Located(
            String type, String className, @Nullable Excerpt place) {}

    private final LiveSite site;
    private final Log log;
    private final Map<String, WsContext> pages = new ConcurrentHashMap<>();

    ReloadChannel(LiveSite site, Log log) {
        this.site = site;
        this.log = log;
        site.onChange(this::broadcast);
        site.status().onChange(this::broadcast);
    }

    void configure(WsConfig socket) {
        socket.onConnect(this::connect);
        socket.onMessage(this::answer);
        socket.onClose(page -> pages.remove(page.sessionId()));
    }

    private synchronized void connect(WsContext page) {
        page.session.setIdleTimeout(Duration.ZERO);
        page.session.setMaxOutgoingFrames(MAX_WAITING);
        pages.put(page.sessionId(), page);
        if (!site.snapshot().state().isEmpty()) {
            send(page, site.snapshot().state());
        }
        send(page, site.status().json());
    }

    private synchronized void broadcast(String state) {
        pages.values().forEach(page -> send(page, state));
    }

    private static void send(WsContext page, String message) {
        page.session.sendText(message, Callback.from(() -> {}, failure -> page.session.disconnect()));
    }

    private void answer(WsMessageContext page) {
        JsonObject question = JSON.fromJson(page.message(), JsonObject.class);
        Object answer = question.has("locate")
                ? locate(question.get("locate").getAsString())
                : explain(JSON.fromJson(question, Thrown.class));
        send(page, JSON.toJson(answer));
    }

    private Located locate(String className) {
        Snapshot snapshot = site.snapshot();
        Optional<Span> span = snapshot.apps().stream()
                .flatMap(app -> app.compiled().declarationOf(className).stream())
                .findFirst();
        return new Located(
                "place",
                className,
                span.map(found -> Excerpt.of(found, snapshot.config().projectDirectory()))
                        .orElse(null));
    }

    private Explained explain(Thrown thrown) {
        String text = (thrown.caught() ? "An ErrorBoundary caught " : "Uncaught ")
                + thrown.text().replaceAll("[\\p{Cc}&&[^\\n]]", "?");
        Diagnostic explained = site.snapshot()
                .app(thrown.wasm())
                .map(app -> app.explain(text, thrown.addresses()))
                .orElse(Diagnostic.error(text, null, null));
        log.report(List.of(explained));
        return new Explained(
                thrown.caught() ? "caught" : "exception",
                thrown.wasm(),
                Problem.of(explained, site.snapshot().config().projectDirectory()));
    }
}
