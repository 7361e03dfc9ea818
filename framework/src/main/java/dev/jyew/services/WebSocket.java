package dev.jyew.services;

import static java.util.Objects.requireNonNull;

import dev.jyew.Subscription;
import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import dev.jyew.internal.dom.Channel;
import dev.jyew.internal.platform.Platform;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A WebSocket. Say what to listen to, then open it, and let a component own it.
 *
 * <pre>{@code
 * useEffect(scope -> scope.own(WebSocket.to("/api/prices").reconnect().onJson(PRICE, price::set).open()));
 * }</pre>
 *
 * What is sent before it is open, or while it is reconnecting, waits.
 */
public final class WebSocket implements Subscription {
    private static final int NORMAL = 1000;
    private static final int LONGEST_REASON = 123;
    private static final int LONGEST_WAIT_FACTOR = 32;

    /**
     * How a connection ended.
     *
     * @param code 1000 for a normal end, 1006 if the connection was lost or never made
     */
    public record Closed(int code, String reason, boolean willReconnect) {}

    private final String url;
    private final List<String> protocols = new ArrayList<>();
    private final List<Object> unsent = new ArrayList<>();
    private Runnable onOpen = () -> {};
    private Consumer<String> onText = text -> {};
    private Consumer<byte[]> onBytes = bytes -> {};
    private Consumer<Closed> onClose = closed -> {};
    private @Nullable Duration firstWait;
    private @Nullable Channel channel;
    private @Nullable Subscription waiting;
    private int waitFactor = 1;
    private boolean open;
    private boolean ended;

    private WebSocket(String url) {
        this.url = url;
    }

    /** The URL may be relative to the page, as in {@code /api/chat}. */
    public static WebSocket to(String url) {
        return new WebSocket(url);
    }

    /** Offers a subprotocol. */
    public WebSocket protocol(String name) {
        protocols.add(name);
        return this;
    }

    /** Connects again, after a second, when the connection ends with any code but 1000. */
    public WebSocket reconnect() {
        return reconnect(Duration.ofSeconds(1));
    }

    /** As {@link #reconnect()}. The wait doubles with each failed attempt, up to 32 times the first. */
    public WebSocket reconnect(Duration wait) {
        firstWait = wait;
        return this;
    }

    /** Called for the first connection, and for each later one. */
    public WebSocket onOpen(Runnable listener) {
        onOpen = listener;
        return this;
    }

    /** Listens to text messages. */
    public WebSocket onText(Consumer<String> listener) {
        onText = listener;
        return this;
    }

    /** As {@link #onText}, decoding each message. */
    public <T> WebSocket onJson(Codec<T> codec, Consumer<? super T> listener) {
        return onText(text -> listener.accept(Json.decode(codec, text)));
    }

    /** Listens to binary messages. */
    public WebSocket onBytes(Consumer<byte[]> listener) {
        onBytes = listener;
        return this;
    }

    /** Called each time that the connection ends or cannot be made. */
    public WebSocket onClose(Consumer<Closed> listener) {
        onClose = listener;
        return this;
    }

    /** Starts to connect. */
    public WebSocket open() {
        if (channel == null && !ended) {
            connect();
        }
        return this;
    }

    private void connect() {
        waiting = null;
        channel = Platform.host().network().socket(url, protocols, new Events());
    }

    public boolean isOpen() {
        return open;
    }

    /** Sends a text message. */
    public void send(String text) {
        post(text);
    }

    /** Sends a binary message. */
    public void send(byte[] bytes) {
        post(bytes.clone());
    }

    /** Sends an object as JSON. */
    public <T> void send(Codec<T> codec, T message) {
        post(Json.encode(codec, message));
    }

    private void post(Object message) {
        if (ended) {
            throw new IllegalStateException("The WebSocket to " + url + " has been closed.");
        } else if (open && channel != null) {
            channel.send(message);
        } else {
            unsent.add(message);
        }
    }

    /** Closes it for good, with code 1000 or one from 3000 to 4999. {@link #onClose} hears of it. */
    public void close(int code, String reason) {
        if (code != NORMAL && (code < 3000 || code > 4999)) {
            throw new IllegalArgumentException(
                    "A page can close a WebSocket with 1000, or 3000 to 4999, not " + code + ".");
        }
        if (Platform.encodeUrl(reason).length() - 2 * escapes(Platform.encodeUrl(reason)) > LONGEST_REASON) {
            throw new IllegalArgumentException(
                    "The reason for closing a WebSocket may have " + LONGEST_REASON + " bytes.");
        }
        boolean wasWaiting = waiting != null && !ended;
        end();
        if (wasWaiting) {
            onClose.accept(new Closed(code, reason, false));
        } else if (channel != null) {
            channel.close(code, reason);
        }
    }

    private static int escapes(String encoded) {
        return encoded.length() - encoded.replace("%", "").length();
    }

    /** Closes it for good. No listener is called after this. */
    @Override
    public void cancel() {
        end();
        if (channel != null) {
            channel.cancel();
        }
    }

    private void end() {
        ended = true;
        open = false;
        unsent.clear();
        if (waiting != null) {
            waiting.cancel();
        }
    }

    private final class Events implements Channel.Listener {
        @Override
        public void opened() {
            open = true;
            waitFactor = 1;
            // The listener goes first, so that it can log in before what has been waiting is sent.
            try {
                onOpen.run();
            } finally {
                while (open && !unsent.isEmpty()) {
                    post(unsent.remove(0));
                }
            }
        }

        @Override
        public void text(String type, String text, String id) {
            onText.accept(text);
        }

        @Override
        public void bytes(byte[] bytes) {
            onBytes.accept(bytes);
        }

        @Override
        public void closed(int code, String reason) {
            open = false;
            requireNonNull(channel).cancel();
            if (firstWait != null && !ended && code != NORMAL) {
                waiting = Timers.after(Duration.ofMillis(firstWait.toMillis() * waitFactor), WebSocket.this::connect);
                waitFactor = Math.min(waitFactor * 2, LONGEST_WAIT_FACTOR);
            } else {
                end();
            }
            onClose.accept(new Closed(code, reason, !ended));
        }
    }
}
