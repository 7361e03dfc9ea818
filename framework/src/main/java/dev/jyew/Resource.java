package dev.jyew;

import dev.jyew.internal.component.Suspended;
import java.util.Optional;
import java.util.function.Supplier;

/** Data that {@link Hooks#useAsync} is loading, or has loaded. */
public final class Resource<T> {
    final Outcome<T> outcome = new Outcome<>();
    Supplier<Async<T>> load;

    Resource(Supplier<Async<T>> load) {
        this.load = load;
    }

    public boolean isLoading() {
        return outcome.read().pending;
    }

    /** The last value that arrived. It stays while a newer one is loading. */
    public Optional<T> value() {
        return Optional.ofNullable(outcome.read().value);
    }

    /** Why the latest load failed. */
    public Optional<Throwable> error() {
        return Optional.ofNullable(outcome.read().error);
    }

    public void reload() {
        outcome.pending = true;
        start(true);
    }

    void start(boolean announce) {
        outcome.cancel();
        outcome.follow(Async.attempt(Supplier::get, load), announce);
    }

    /**
     * Returns the value, in a view. Until the first one arrives, the nearest {@link Suspense} shows its fallback; a
     * failure goes to the nearest {@link ErrorBoundary}.
     */
    @SuppressWarnings("NullAway") // The value is null only if the Async answered null.
    public T await() {
        Throwable error = outcome.read().error;
        if (error instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (error != null) {
            throw new IllegalStateException(error.getMessage(), error);
        } else if (!outcome.hasValue) {
            throw new Suspended();
        }
        return outcome.value;
    }
}
