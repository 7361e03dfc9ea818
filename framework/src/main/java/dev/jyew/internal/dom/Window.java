package dev.jyew.internal.dom;

import dev.jyew.Subscription;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What only a browser has: storage, dialogs, the clipboard and downloads. */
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

    /** Writes the text to the clipboard, or with null reads it. The reply has the text, or with status 0 the reason. */
    Subscription clipboard(@Nullable String text, Consumer<Reply> onReply);

    /** {@code content} is a {@code String} or a {@code byte[]}. */
    void download(String name, String mediaType, Object content);
}
