package dev.jyew.internal.data;

import static java.util.Objects.requireNonNull;

import dev.jyew.Async;
import dev.jyew.Subscription;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.HookReport;
import dev.jyew.internal.component.Signal;
import dev.jyew.internal.platform.Platform;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Loads the data behind a {@code Resource}. A new load cancels the one before, so a late answer never wins. */
public class Loader<T> {
    public final Signal signal = new Signal(this);
    public Supplier<Async<T>> load;

    /** Whether views are told that it is loading. A {@link #refresh} leaves this as it is, so they go on showing the old value. */
    public boolean pending;

    public boolean hasValue;
    public @Nullable T value;
    public @Nullable Throwable error;

    private @Nullable Subscription running;
    private boolean isStarting;
    private boolean isClosed;

    public Loader(Supplier<Async<T>> load) {
        this.load = load;
    }

    /** Loads again, and tells views that it is loading. */
    public void reload() {
        start();
        signal.changed();
    }

    /** As {@link #reload}, but causes no render. It is for a view, which is about to read the new state anyway. */
    public final void start() {
        pending = true;
        error = null;
        refresh();
    }

    /** As {@link #start}, but nothing changes until the answer is there. */
    public final void refresh() {
        cancel();
        if (isClosed) {
            return;
        }
        ComponentInstance rendering = ComponentInstance.swapCurrent(null);
        isStarting = true;
        Embedded.allowStandIns();
        try {
            running = requireNonNull(load.get(), "Expected an Async, but got null.")
                    .subscribe(answer -> arrive(answer, null), failure -> arrive(value, failure));
        } catch (RuntimeException thrown) {
            arrive(value, thrown);
        } finally {
            isStarting = false;
            ComponentInstance.swapCurrent(rendering);
            if (Embedded.endStandIns()) {
                Platform.host().defer(this::replaceStandIn);
            }
        }
    }

    /** Called after hydration if the answer was the server's, to a request with other headers. */
    protected void replaceStandIn() {
        refresh();
    }

    protected void arrive(@Nullable T answer, @Nullable Throwable failure) {
        pending = false;
        value = answer;
        error = failure;
        hasValue |= failure == null;
        if (!isStarting) {
            signal.changed();
        }
    }

    /** The value that views get. */
    public @Nullable T shown() {
        return value;
    }

    /** The error that {@code await()} throws. */
    public @Nullable Throwable errorToThrow() {
        return error;
    }

    /** {@code key} is that of a query. */
    public final HookReport report(@Nullable Object key) {
        return new HookReport(
                HookReport.Kind.QUERY, this, shown(), HookReport.statusOf(pending ? "loading" : null, error), key);
    }

    public final void cancel() {
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    public final void close() {
        isClosed = true;
        cancel();
    }
}
