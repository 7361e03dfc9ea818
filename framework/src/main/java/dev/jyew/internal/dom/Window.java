package dev.jyew.internal.dom;

import dev.jyew.Subscription;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What only a browser has: storage and dialogs. */
public interface Window {
    @Nullable
    String stored(boolean session, String key);

    /** Writes a value, or with null removes it. Returns the name of the browser's error, if it refuses. */
    @Nullable
    String store(boolean session, String key, @Nullable String value);

    List<String> storedKeys(boolean session);

    /** Tells of each change that another tab makes to the key. */
    Subscription watchStorage(boolean session, String key, Runnable onChange);

    /** Shows an {@code alert}, a {@code confirm} or a {@code prompt}. Returns null if the user cancels. */
    @Nullable
    String dialog(String kind, String message, String suggestion);
}
