package dev.jyew.testing;

import dev.jyew.internal.dom.Host;
import dev.jyew.internal.memory.MemoryHost;
import java.util.Objects;
import java.util.Optional;

/** A request that the app under test has sent. */
public final class Request {
    private final Screen screen;
    private final MemoryHost.Call call;

    Request(Screen screen, MemoryHost.Call call) {
        this.screen = screen;
        this.call = call;
    }

    public String method() {
        return call.method;
    }

    public String url() {
        return call.url;
    }

    public Optional<String> header(String name) {
        for (int i = 0; i < call.headers.size(); i += 2) {
            if (call.headers.get(i).equalsIgnoreCase(name)) {
                return Optional.of(call.headers.get(i + 1));
            }
        }
        return Optional.empty();
    }

    /** The body, or an empty string. */
    public String body() {
        return Objects.toString(call.body, "");
    }

    /** False once it has been answered, or cancelled by the app. */
    public boolean isPending() {
        return call.waiting != null;
    }

    /** Answers it. A request that is no longer pending ignores this. */
    public void respond(int status, String body) {
        screen.act(() -> deliver(status, body));
    }

    /** Ends it with no response, as when the network is down. */
    public void fail() {
        respond(0, "the network is down");
    }

    void deliver(int status, String body) {
        Host.Answer answer = call.waiting;
        call.waiting = null;
        if (answer != null) {
            answer.accept(status, body);
        }
    }

    @Override
    public String toString() {
        return method() + " " + url();
    }
}
