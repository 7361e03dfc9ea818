package dev.jyew;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A write that the user can start, made by {@link Hooks#useAction}. It shows the outcome of its latest run. */
public final class Action<I extends @Nullable Object, O> {
    final Outcome<O> outcome = new Outcome<>();
    Function<I, Async<O>> work;

    Action(Function<I, Async<O>> work) {
        this.work = work;
    }

    /** Starts the work. An earlier run is not cancelled, since it may be a write, but its answer is ignored. */
    public void run(I input) {
        outcome.pending = true;
        outcome.follow(Async.attempt(work, input), true);
    }

    public boolean isPending() {
        return outcome.read().pending;
    }

    /** The last value that arrived. */
    public Optional<O> value() {
        return Optional.ofNullable(outcome.read().value);
    }

    /** Why the latest run failed. */
    public Optional<Throwable> error() {
        return Optional.ofNullable(outcome.read().error);
    }
}
