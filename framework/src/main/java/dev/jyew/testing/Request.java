package dev.jyew.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.internal.data.Multipart;
import dev.jyew.internal.dom.Call;
import dev.jyew.internal.dom.Reply;
import dev.jyew.internal.memory.MemoryFile;
import dev.jyew.internal.memory.MemoryNetwork;
import dev.jyew.internal.memory.MemoryReply;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A request that the app under test has sent. */
public final class Request {
    private final Screen screen;
    private final MemoryNetwork.Exchange exchange;

    Request(Screen screen, MemoryNetwork.Exchange exchange) {
        this.screen = screen;
        this.exchange = exchange;
    }

    public String method() {
        return exchange.call.method;
    }

    public String url() {
        return exchange.call.url;
    }

    public Optional<String> header(String name) {
        return Call.header(exchange.call.headers, name);
    }

    /** The body as text. It is empty if there is none, and for a form: see {@link #field}. */
    public String body() {
        return textOf(exchange.call.body);
    }

    /** A form's field; for a file, its content as text. */
    public Optional<String> field(String name) {
        Object body = exchange.call.body;
        List<?> parts = body instanceof Multipart multipart
                ? multipart.parts()
                : body instanceof List<?> form ? form : List.of();
        for (int i = 0; i < parts.size(); i += 2) {
            if (parts.get(i).equals(name)) {
                return Optional.of(textOf(parts.get(i + 1) instanceof List<?> json ? json.get(0) : parts.get(i + 1)));
            }
        }
        return Optional.empty();
    }

    private static String textOf(@Nullable Object body) {
        Object content = body instanceof MemoryFile file ? file.content() : body;
        return content instanceof byte[] bytes ? new String(bytes, UTF_8) : content instanceof String text ? text : "";
    }

    /** False once it has been answered, or cancelled by the app. */
    public boolean isPending() {
        return exchange.waiting != null;
    }

    /** Answers it, with headers as alternating names and values. A request that is no longer pending ignores this. */
    public void respond(int status, String body, String... headers) {
        screen.act(() -> deliver(new MemoryReply(status, body.getBytes(UTF_8), List.of(headers))));
    }

    /** Ends it with no response, as when the network is down. */
    public void fail() {
        respond(0, "the network is down");
    }

    void deliver(Reply reply) {
        Consumer<Reply> waiting = exchange.waiting;
        exchange.waiting = null;
        if (waiting != null) {
            waiting.accept(reply);
        }
    }

    @Override
    public String toString() {
        return method() + " " + url();
    }
}
