package dev.jyew.classlib.java.util.stream;

import org.jspecify.annotations.Nullable;

/** What all stages of one stream share. */
final class Pipeline {
    /** It only answers {@code isParallel}: a page has one thread. */
    boolean isParallel;

    private @Nullable Runnable closing;

    /** Closes the streams that {@code flatMap} is in the middle of. */
    private @Nullable Runnable finishing;

    private boolean isClosed;

    boolean isClosed() {
        return isClosed;
    }

    void onClose(Runnable handler) {
        closing = both(closing, handler);
    }

    void onFinish(Runnable handler) {
        finishing = both(finishing, handler);
    }

    void close() {
        Runnable handlers = closing;
        closing = null;
        isClosed = true;
        if (handlers != null) {
            handlers.run();
        }
    }

    /** Called when a terminal operation has pulled its last element. */
    void finish() {
        if (finishing != null) {
            finishing.run();
        }
    }

    /** The second runs even if the first throws. */
    static Runnable both(@Nullable Runnable first, Runnable second) {
        return first == null
                ? second
                : () -> {
                    try {
                        first.run();
                    } catch (RuntimeException | Error failure) {
                        try {
                            second.run();
                        } catch (RuntimeException | Error another) {
                            failure.addSuppressed(another);
                        }
                        throw failure;
                    }
                    second.run();
                };
    }
}
