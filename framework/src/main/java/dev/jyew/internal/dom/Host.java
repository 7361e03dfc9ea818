package dev.jyew.internal.dom;

import dev.jyew.Subscription;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The platform that an app runs on. */
public interface Host {
    Dom dom();

    Network network();

    History history();

    /** {@code service} names the caller, for the error where there is no window. */
    Window window(String service);

    /** Runs the task when the current one ends, before the next paint. */
    void defer(Runnable task);

    /** Runs the task on the app's own thread, when an answer may have come on another. */
    default void resume(Runnable task) {
        task.run();
    }

    Subscription timer(int millis, boolean repeat, Runnable task);

    Subscription nextFrame(Runnable task);

    /** The one object that this page has under the key. */
    <T> T shared(Object key, Supplier<T> create);

    /** What the server learnt under this key while it rendered the page, for as long as the page is being hydrated. */
    default @Nullable String embedded(String key) {
        return null;
    }

    /** On a server, has the text travel with the page. */
    default void embed(String key, String text) {}

    /** Sets the title, for an empty name, or a meta tag, until cancelled. Of several, the highest rank shows. */
    Subscription head(String name, String content, int rank);

    /** The same from a view, for a server, where no effect runs. The last call wins. */
    default void headOnServer(String name, String content) {}

    /** Reports an exception that nothing caught. */
    void report(Throwable error);

    /** A number that no other caller in this page gets. */
    int nextId();

    /** Rises when the ids are given out anew, as for a server's last pass. */
    default int generation() {
        return 0;
    }

    /** {@code level} is a method of the browser's console. */
    void log(String level, String message);

    /** Adds a stylesheet to the page, once for each name. */
    void addStyle(String name, String rules);
}
