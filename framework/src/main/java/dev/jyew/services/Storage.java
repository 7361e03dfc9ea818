package dev.jyew.services;

import static java.util.Objects.requireNonNull;

import dev.jyew.Subscription;
import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Json;
import dev.jyew.internal.dom.Window;
import dev.jyew.internal.platform.Platform;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Values that the browser keeps for this site, as JSON.
 *
 * <pre>{@code
 * List<Todo> saved = Storage.local().get("todos", TODOS).orElse(List.of());
 * Storage.local().update("visits", Codec.of(Integer.class), visits -> visits.orElse(0) + 1);
 * }</pre>
 */
public final class Storage {
    private final boolean session;

    private Storage(boolean session) {
        this.session = session;
    }

    /** Shared by the site's tabs, and kept until it is removed. */
    public static Storage local() {
        return new Storage(false);
    }

    /** This tab's own, and kept until it is closed. */
    public static Storage session() {
        return new Storage(true);
    }

    private static Window window() {
        return Platform.host().window("Storage");
    }

    /** The value, if there is one. Throws a {@link DecodeException} if something is stored that the codec cannot read. */
    public <T> Optional<T> read(String key, Codec<T> codec) {
        String text = window().stored(session, key);
        return text == null || text.equals("null") ? Optional.empty() : Optional.of(Json.decode(codec, text));
    }

    /** As {@link #read}, but a value that cannot be decoded is reported in the console, left in place, and not returned. */
    public <T> Optional<T> get(String key, Codec<T> codec) {
        try {
            return read(key, codec);
        } catch (DecodeException error) {
            Platform.log(
                    "error",
                    "The value stored as `" + key + "` cannot be read, and was left as it is: " + error.getMessage());
            return Optional.empty();
        }
    }

    /**
     * Stores the value, or throws a {@link StorageException} and keeps the old one. An old value that the codec cannot read
     * is first copied to a key that ends in {@code .unreadable}.
     */
    public <T> void put(String key, Codec<T> codec, T value) {
        update(key, codec, old -> value);
    }

    /**
     * As {@link #put}, with a value that is computed from what is stored at this moment, so that another tab's change is not
     * overwritten. Returns the new value.
     */
    public <T> T update(String key, Codec<T> codec, Function<Optional<T>, T> change) {
        Optional<T> old;
        try {
            old = read(key, codec);
        } catch (DecodeException unreadable) {
            keepCopy(key);
            old = Optional.empty();
        }
        T value = change.apply(old);
        putText(key, Json.encode(codec, value));
        return value;
    }

    private void keepCopy(String key) {
        String text = requireNonNull(window().stored(session, key));
        String copy = key + ".unreadable";
        for (int n = 2; !getText(copy).orElse(text).equals(text); n++) {
            copy = key + ".unreadable." + n;
        }
        putText(copy, text);
        Platform.warn("The unreadable value of `" + key + "` is kept as `" + copy + "`.");
    }

    /** The text under a key, as it is. */
    public Optional<String> getText(String key) {
        return Optional.ofNullable(window().stored(session, key));
    }

    /** Stores text as it is, or throws a {@link StorageException}. */
    public void putText(String key, String text) {
        String refusal = window().store(session, key, text);
        if (refusal != null) {
            throw new StorageException(key, refusal.equals("QuotaExceededError"));
        }
    }

    /** Removes the value, if there is one. */
    public void remove(String key) {
        window().store(session, key, null);
    }

    /** All keys that have a value. */
    public List<String> keys() {
        return window().storedKeys(session);
    }

    /** Calls the listener each time that another tab changes or removes the value. */
    public <T> Subscription watch(String key, Codec<T> codec, Consumer<Optional<T>> listener) {
        return window().watchStorage(session, key, () -> listener.accept(get(key, codec)));
    }
}
