package dev.jyew.internal.dom;

import dev.jyew.Subscription;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The platform that an app runs on. */
public interface Host {
    /** The outcome of a request. Status 0 means that no response came; the body then says why. */
    interface Answer {
        void accept(int status, String body);
    }

    Dom dom();

    /** Runs the task when the current one ends, before the next paint. */
    void defer(Runnable task);

    Subscription timer(int millis, boolean repeat, Runnable task);

    Subscription nextFrame(Runnable task);

    /** Sends a request. {@code headers} alternates names and values. */
    Subscription fetch(String method, String url, List<String> headers, @Nullable String body, Answer answer);

    /** Reports an exception that nothing caught. */
    void report(Throwable error);

    /** A number that no other caller in this page gets. */
    int nextId();

    void warn(String message);

    /** Adds a stylesheet to the page, once for each name. */
    void addStyle(String name, String rules);
}
