package dev.jyew;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Signal;
import dev.jyew.internal.platform.Platform;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Work that the visitor starts, such as saving a change. {@link Hooks#useAction} makes one. Its methods tell of the
 * latest run, and a view that calls them renders again when that changes.
 */
public final class Action<I extends @Nullable Object, O> {
    private final Signal signal = new Signal(this);
    private final ComponentInstance owner;
    Function<I, Async<O>> work;

    @Nullable
    O value;

    private @Nullable Throwable error;
    private boolean pending;
    private int latest;

    Action(Function<I, Async<O>> work, ComponentInstance owner) {
        this.work = work;
        this.owner = owner;
    }

    /**
     * Starts the work. Each run finishes, even if a later one starts or the component leaves the page. Its answer is
     * then ignored, and its failure goes to the console.
     */
    public void run(I input) {
        int turn = ++latest;
        pending = true;
        error = null;
        signal.changed();
        ComponentInstance rendering = ComponentInstance.swapCurrent(null);
        try {
            Async.attempt(work, input)
                    .subscribe(answer -> end(turn, answer, null), failure -> end(turn, value, failure));
        } finally {
            ComponentInstance.swapCurrent(rendering);
        }
    }

    private void end(int turn, @Nullable O answer, @Nullable Throwable failure) {
        if (failure != null && !owner.isAlive()) {
            Platform.host().report(failure);
        } else if (turn == latest) {
            pending = false;
            value = answer;
            error = failure;
            signal.changed();
        } else if (failure != null) {
            Platform.log("error", "An earlier run of an action failed: " + failure.getMessage());
        }
    }

    /** Whether the latest run is under way. */
    public boolean isPending() {
        signal.read();
        return pending;
    }

    /** The last value that arrived. */
    public Optional<O> value() {
        signal.read();
        return Optional.ofNullable(value);
    }

    /** Why the latest run failed. */
    public Optional<Throwable> error() {
        signal.read();
        return Optional.ofNullable(error);
    }
}
