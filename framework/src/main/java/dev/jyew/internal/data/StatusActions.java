package dev.jyew.internal.data;

import dev.jyew.internal.platform.Platform;

/** Tells the query cache when it is called from a client's {@code onStatus}, and so because of a failed request. */
public final class StatusActions {
    private static final Platform.Local<Runnable> RUNNING = new Platform.Local<>();

    private StatusActions() {}

    public static void run(Runnable actions) {
        Runnable outer = RUNNING.get();
        RUNNING.set(actions);
        try {
            actions.run();
        } finally {
            RUNNING.set(outer);
        }
    }

    public static boolean areRunning() {
        return RUNNING.get() != null;
    }
}
