package dev.jyew;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Signal;
import dev.jyew.internal.platform.Platform;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A write that the user can start, made by {@link Hooks#useAction}. It shows the outcome of its latest run. */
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
     * Starts the work. It always finishes, also after a later run or when the component has gone. Its answer is then
     * ignored, and its failure goes to the console.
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
