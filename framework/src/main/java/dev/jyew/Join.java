package dev.jyew;

import dev.jyew.internal.data.Work;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of {@link Async#all}. */
final class Join<T extends @Nullable Object> implements Work {
    private final List<Subscription> running = new ArrayList<>();
    private final List<T> values = new ArrayList<>();
    private final Consumer<List<T>> onValue;
    private final Consumer<Throwable> onError;
    private int missing;
    private boolean cancelled;

    Join(int count, Consumer<List<T>> onValue, Consumer<Throwable> onError) {
        missing = count;
        this.onValue = onValue;
        this.onError = onError;
    }

    Join<T> start(List<Async<? extends T>> parts) {
        for (int i = 0; i < parts.size() && !cancelled; i++) {
            int index = i;
            values.add(null);
            running.add(parts.get(i).subscribe(value -> arrive(index, value), this::fail));
        }
        if (parts.isEmpty()) {
            onValue.accept(values);
        }
        return this;
    }

    private void arrive(int index, T value) {
        values.set(index, value);
        if (--missing == 0) {
            onValue.accept(values);
        }
    }

    private void fail(Throwable error) {
        if (cancelled) {
            Platform.host().report(error);
            return;
        }
        cancelled = true;
        for (Subscription part : running) {
            if (!Work.hasWritten(part)) {
                part.cancel();
            }
        }
        onError.accept(error);
    }

    @Override
    public boolean hasWritten() {
        for (Subscription part : running) {
            if (Work.hasWritten(part)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void cancel() {
        cancelled = true;
        for (Subscription part : running) {
            part.cancel();
        }
    }
}
