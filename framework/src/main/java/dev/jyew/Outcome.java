package dev.jyew;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The latest answer of a series of {@link Async}s. An older one never overwrites a newer one. */
final class Outcome<T> {
    final Signal signal = new Signal();
    boolean pending;
    boolean hasValue;

    @Nullable
    T value;

    @Nullable
    Throwable error;

    private final List<Subscription> running = new ArrayList<>();
    private int latest;
    private boolean closed;

    /**
     * Subscribes to a new result, superseding earlier ones. Pass false for {@code announce} from a render, which sees
     * the immediate changes itself and needs no signal for them.
     */
    void follow(Async<T> async, boolean announce) {
        if (closed) {
            return;
        }
        int turn = ++latest;
        boolean[] heard = {announce};
        Subscription[] self = new Subscription[1];
        boolean[] done = {false};
        BiConsumer<@Nullable T, @Nullable Throwable> onAnswer = (answer, failure) -> {
            done[0] = true;
            running.remove(self[0]);
            if (turn == latest) {
                pending = false;
                error = failure;
                value = failure == null ? answer : value;
                hasValue |= failure == null;
                if (heard[0]) {
                    signal.changed();
                }
            }
        };
        error = null;
        if (announce) {
            signal.changed();
        }
        ComponentInstance rendering = ComponentInstance.swapCurrent(null);
        try {
            self[0] =
                    async.subscribe(answer -> onAnswer.accept(answer, null), failure -> onAnswer.accept(null, failure));
        } finally {
            ComponentInstance.swapCurrent(rendering);
        }
        heard[0] = true;
        if (!done[0]) {
            running.add(self[0]);
        }
    }

    void cancel() {
        while (!running.isEmpty()) {
            running.remove(0).cancel();
        }
    }

    void close() {
        closed = true;
        cancel();
    }

    Outcome<T> read() {
        signal.read();
        return this;
    }
}
