package dev.jyew;

import dev.jyew.internal.component.Suspended;
import dev.jyew.internal.data.Loader;
import java.util.Optional;

/** Data that {@link Hooks#useAsync} or {@code useQuery} is loading, or has loaded. */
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

    public void reload() {
        loader.reload();
    }

    /**
     * Returns the value, in a view. Until the first one arrives, the nearest {@link Suspense} shows its fallback; a
     * failure goes to the nearest {@link ErrorBoundary}, unless this is a query that still has data.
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
