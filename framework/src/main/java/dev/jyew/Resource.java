package dev.jyew;

import dev.jyew.internal.component.Suspended;
import dev.jyew.internal.data.Loader;
import java.util.Optional;

/**
 * Data that is loading, has arrived or has failed. {@link Hooks#useAsync} and {@link dev.jyew.data.Queries#useQuery}
 * return one. A view that reads it renders again when it changes.
 */
public final class Resource<T> {
    final Loader<T> loader;

    /** @hidden It is for the framework's other packages. */
    @SuppressWarnings("InvalidBlockTag") // Javadoc does take it on a member.
    public Resource(Loader<T> loader) {
        this.loader = loader;
    }

    private Loader<T> read() {
        loader.signal.read();
        return loader;
    }

    /** Whether a load is under way. A query's refresh in the background does not count. */
    public boolean isLoading() {
        return read().pending;
    }

    /** The last value that arrived. It stays while a newer one is loading. */
    public Optional<T> value() {
        return Optional.ofNullable(read().shown());
    }

    /** Why the latest load failed. */
    public Optional<Throwable> error() {
        return Optional.ofNullable(read().error);
    }

    /** Loads the data again, as for a button that says "Try again". */
    public void reload() {
        loader.reload();
    }

    /**
     * Returns the value, for use in a view. It does not block: until the first value arrives, it ends the view, and
     * the nearest {@link Suspense} shows its fallback. A failure goes to the nearest {@link ErrorBoundary}, unless
     * this is a query that still has data.
     */
    @SuppressWarnings("NullAway") // The value is null only if the Async answered null.
    public T await() {
        Throwable error = read().errorToThrow();
        if (error instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (error != null) {
            throw new IllegalStateException(error.getMessage(), error);
        } else if (!loader.hasValue) {
            throw new Suspended();
        }
        return loader.shown();
    }
}
