package dev.jyew.expander.system;

import java.util.concurrent.ThreadFactory;

/** Makes threads. */
public final class Threads {
    private Threads() {}

    /** Threads with this name that do not keep the process alive. */
    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
