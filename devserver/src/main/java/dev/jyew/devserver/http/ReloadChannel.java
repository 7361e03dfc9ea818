package dev.jyew.devserver.http;

import com.google.gson.Gson;
import dev.jyew.devserver.live.LiveSite;
import dev.jyew.devserver.log.Log;
import dev.jyew.expander.report.Diagnostic;
import io.javalin.websocket.*;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.websocket.api.Callback;

/**
 * The WebSocket that sends the site's state to open pages, and maps the exceptions that they report to source lines.
 */
final class ReloadChannel {
    /**
     * The socket's path below the site's base. It is the same as Trunk's, so that a reverse proxy set up for Trunk
     * keeps working.
     */
    static final String PATH = ".well-known/trunk/ws";

    /** A page that has stopped reading is dropped once this many messages wait for it. It catches up on reconnecting. */
    private static final int MAX_WAITING = 64;

    private record Thrown(String wasm, String text, List<Integer> addresses, boolean caught) {}

    private final LiveSite site;
    private final Log log;
    private final Map<String, WsContext> pages = new ConcurrentHashMap<>();

    ReloadChannel(LiveSite site, Log log) {
        this.site = site;
        this.log = log;
        site.onChange(this::broadcast);
    }

    void configure(WsConfig socket) {
        socket.onConnect(this::connect);
        socket.onMessage(this::explain);
        socket.onClose(page -> pages.remove(page.sessionId()));
    }

    private synchronized void connect(WsContext page) {
        page.session.setIdleTimeout(Duration.ZERO);
        page.session.setMaxOutgoingFrames(MAX_WAITING);
        pages.put(page.sessionId(), page);
        if (!site.snapshot().state().isEmpty()) {
            send(page, site.snapshot().state());
        }
    }

    private synchronized void broadcast(String state) {
        pages.values().forEach(page -> send(page, state));
    }

    private static void send(WsContext page, String message) {
        page.session.sendText(message, Callback.from(() -> {}, failure -> page.session.disconnect()));
    }

    private void explain(WsMessageContext page) {
        Thrown thrown = new Gson().fromJson(page.message(), Thrown.class);
        String text = (thrown.caught() ? "An ErrorBoundary caught " : "Uncaught ")
                + thrown.text().replaceAll("[\\p{Cc}&&[^\\n]]", "?");
        Diagnostic explained = site.snapshot()
                .app(thrown.wasm())
                .map(app -> app.explain(text, thrown.addresses()))
                .orElse(Diagnostic.error(text, null, null));
        log.report(List.of(explained));
        send(
                page,
                new Gson()
                        .toJson(Map.of(
                                "type",
                                thrown.caught() ? "caught" : "exception",
                                "text",
                                explained.render(site.snapshot().config().projectDirectory()))));
    }
}
