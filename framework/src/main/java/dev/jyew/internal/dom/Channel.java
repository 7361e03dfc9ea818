package dev.jyew.internal.dom;

import dev.jyew.Subscription;

/** A connection that stays open. After {@link #cancel}, its listener hears nothing more. */
public interface Channel extends Subscription {
    /** What comes from the other end. */
    interface Listener {
        void opened();

        /** {@code type} and {@code id} are those of a server-sent event. */
        void text(String type, String text, String id);

        default void bytes(byte[] bytes) {}

        /** For server-sent events, code 0 means that it will connect again. */
        void closed(int code, String reason);
    }

    /** Sends a {@code String} or a {@code byte[]}. */
    void send(Object message);

    void close(int code, String reason);
}
