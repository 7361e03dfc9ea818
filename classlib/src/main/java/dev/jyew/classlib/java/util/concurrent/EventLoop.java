package dev.jyew.classlib.java.util.concurrent;

import dev.jyew.classlib.BrowserTimers;
import java.util.ArrayDeque;
import java.util.concurrent.Executor;

/** Stands in for the JVM's pool of threads: it runs each task on the page's thread, once the current code has ended. */
final class EventLoop implements Executor {
    static final EventLoop INSTANCE = new EventLoop();

    private final ArrayDeque<Runnable> tasks = new ArrayDeque<>();

    private EventLoop() {}

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
        BrowserTimers.after(0, this::runOne);
    }

    /** Returns false if no task was waiting. */
    boolean runOne() {
        Runnable task = tasks.poll();
        if (task != null) {
            task.run();
        }
        return task != null;
    }

    static IllegalStateException cannotWait() {
        return new IllegalStateException(
                "This call would wait for ever: a page has one thread, so nothing else can run meanwhile.");
    }
}
