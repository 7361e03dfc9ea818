package dev.jyew.internal.dom;

import dev.jyew.Subscription;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The platform that an app runs on. */
public interface Host {
    /** The name by which {@link #head} knows the title. No meta tag has it. */
    String TITLE = "";

    Dom dom();

    Network network();

    History history();

    /** Returns the window, or throws on a host that has none. {@code service} names the caller in that error. */
    Window window(String service);

    /** Runs the task when the current one ends, before the next paint. */
    void defer(Runnable task);

    /** Runs the task on the app's own thread. Use it for callbacks that may arrive on another thread. */
    default void resume(Runnable task) {
        task.run();
    }

    Subscription timer(int millis, boolean repeat, Runnable task);

    Subscription nextFrame(Runnable task);

    /** Returns this page's singleton for the key, creating it on first use. */
    <T> T shared(Object key, Supplier<T> create);

    /**
     * Returns the text that the server embedded in the page under this key, or null. A browser has it only during
     * hydration.
     */
    default @Nullable String embedded(String key) {
        return null;
    }

    /** On a server, embeds the text in the page, for {@link #embedded} to return in the browser. */
    default void embed(String key, String text) {}

    /**
     * Sets a meta tag, or the {@link #TITLE}, until cancelled. If several callers set the same one, the
     * highest rank wins.
     */
    Subscription head(String name, String content, int rank);

    /** Like {@link #head}, but called from a view, since effects do not run on a server. The last call wins. */
    default void headOnServer(String name, String content) {}

    /** Reports an exception that nothing caught. */
    void report(Throwable error);

    /** Has {@link #report} also call this, in place of any earlier one. A server throws to its caller instead. */
    default Subscription onUncaught(BiConsumer<Throwable, String> listener) {
        return () -> {};
    }

    /** A number that no other caller in this page gets. */
    int nextId();

    /** Increases each time that {@link #nextId} starts again, as it does before a server's final pass. */
    default int generation() {
        return 0;
    }

    /** {@code level} is a method of the browser's console. */
    void log(String level, String message);

    /** Adds a stylesheet to the page, once for each name. */
    void addStyle(String name, String rules);
}
