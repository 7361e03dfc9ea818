package dev.jyew.services;

import dev.jyew.Subscription;
import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import dev.jyew.internal.dom.Channel;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Server-sent events. Say what to listen to, then open it, and let a component own it. It connects again, from the last
 * event's id, when the connection is lost or the server answers 408, 429 or 5xx.
 *
 * <pre>{@code
 * useEffect(scope -> scope.own(EventStream.from("/api/news").onMessage(headline::set).open()));
 * }</pre>
 */
public final class EventStream implements Subscription {
    private final String url;
    private final Map<String, Consumer<String>> listeners = new HashMap<>();
    private Runnable onOpen = () -> {};
    private Consumer<Boolean> onError = willRetry -> {};
    private boolean credentials;
    private String lastId = "";
    private @Nullable Channel channel;

    private EventStream(String url) {
        this.url = url;
    }

    /** Begins a stream. The URL may be relative to the page. */
    public static EventStream from(String url) {
        return new EventStream(url);
    }

    /** Sends cookies also to another origin. */
    public EventStream withCredentials() {
        credentials = true;
        return this;
    }

    /** Called for the first connection, and for each later one. */
    public EventStream onOpen(Runnable listener) {
        onOpen = listener;
        return this;
    }

    /** Listens to the events that have no type. */
    public EventStream onMessage(Consumer<String> listener) {
        return on("message", listener);
    }

    /** Listens to the events of one type. */
    public EventStream on(String type, Consumer<String> listener) {
        if (channel != null) {
            throw new IllegalStateException("Add an EventStream's listeners before open().");
        }
        listeners.put(type, listener);
        return this;
    }

    /** As {@link #on(String, Consumer)}, decoding each event's data from JSON. */
    public <T> EventStream on(String type, Codec<T> codec, Consumer<? super T> listener) {
        return on(type, text -> listener.accept(Json.decode(codec, text)));
    }

    /** Called when the connection fails, with whether it will try again. */
    public EventStream onError(Consumer<Boolean> listener) {
        onError = listener;
        return this;
    }

    /** The id of the latest event that had one, or an empty string. */
    public String lastEventId() {
        return lastId;
    }

    /** Starts to connect. */
    public EventStream open() {
        if (channel == null) {
            channel = Platform.host()
                    .network()
                    .events(url, new ArrayList<>(listeners.keySet()), credentials, new Events());
        }
        return this;
    }

    @Override
    public void cancel() {
        if (channel != null) {
            channel.cancel();
        }
    }

    private final class Events implements Channel.Listener {
        @Override
        public void opened() {
            onOpen.run();
        }

        @Override
        public void text(String type, String text, String id) {
            lastId = id;
            listeners.getOrDefault(type, ignored -> {}).accept(text);
        }

        @Override
        public void closed(int code, String reason) {
            onError.accept(code == 0);
        }
    }
}
