package dev.jyew.internal.query;

import static java.util.Objects.requireNonNull;

import dev.jyew.Async;
import dev.jyew.Resource;
import dev.jyew.Subscription;
import dev.jyew.internal.data.Loader;
import dev.jyew.internal.data.Work;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.server.ServerHost;
import dev.jyew.services.Timers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The data under one key. A load is only started by a render that uses the key. So several invalidations cause one
 * request, with the latest code, and none for a component that is about to go.
 */
final class Query<T> extends Loader<T> {
    private static final Duration KEPT_UNUSED = Duration.ofMinutes(5);

    final List<@Nullable Object> key;
    final Resource<T> resource = new Resource<>(this);

    // For hot reload.
    String variableType = "";
    boolean isRestored;

    private final QueryCache cache;

    /** The optimistic changes, oldest first. They stay until the last of their writes has ended. */
    private final List<Change<T>> changes = new ArrayList<>();

    /** The value with those changes applied. */
    private @Nullable T optimistic;

    private int users;
    private boolean needsLoad = true;
    private boolean isLoading;
    private boolean isFresh;
    private Subscription freshness = () -> {};
    private Subscription removal = () -> {};

    private static final class Change<T> {
        final UnaryOperator<T> function;
        boolean isWritten;

        Change(UnaryOperator<T> function) {
            this.function = function;
        }
    }

    Query(QueryCache cache, List<@Nullable Object> key) {
        super(() -> Async.failed(new IllegalStateException("No component has asked for " + key)));
        this.cache = cache;
        this.key = key;
        scheduleRemoval();
    }

    static Subscription after(Duration delay, Runnable task) {
        // A server's render is a snapshot, so nothing gets old in it.
        return !Platform.isBrowser() && Platform.host() instanceof ServerHost ? () -> {} : Timers.after(delay, task);
    }

    private void scheduleRemoval() {
        removal = after(KEPT_UNUSED, () -> {
            freshness.cancel();
            close();
            cache.queries.remove(key);
        });
    }

    /** A component starts to use this key. */
    void join() {
        // Do not retry a failure that other components still show. This one may have been mounted because of that
        // failure,
        // and a retry would unmount and mount it without end.
        needsLoad |= !isLoading && (!isFresh || (error != null && users == 0));
        users++;
        removal.cancel();
    }

    void leave() {
        if (--users == 0) {
            needsLoad |= isLoading;
            stopLoading();
            scheduleRemoval();
        }
    }

    /** Called by each render that uses this key. */
    void loadIfNeeded() {
        // An answer during a write may or may not include that write, so its change could not be applied to it.
        if (needsLoad && (changes.isEmpty() || !hasValue)) {
            begin(!hasValue);
        }
    }

    @Override
    public void reload() {
        if (changes.isEmpty()) {
            begin(true);
        } else {
            needsLoad = true;
        }
    }

    private void begin(boolean isShown) {
        needsLoad = false;
        isLoading = true;
        pending |= isShown;
        error = null;
        refresh();
        signal.changed();
    }

    @Override
    protected void replaceStandIn() {
        needsLoad = users == 0;
        isLoading = users > 0;
        if (isLoading) {
            refresh();
        }
    }

    private void stopLoading() {
        cancel();
        isLoading = false;
        pending &= !hasValue;
    }

    @Override
    protected void arrive(@Nullable T answer, @Nullable Throwable failure) {
        isLoading = false;
        isFresh = true;
        freshness.cancel();
        freshness = after(cache.freshFor, () -> isFresh = false);
        super.arrive(answer, failure);
    }

    @Override
    public @Nullable T shown() {
        return changes.isEmpty() ? value : optimistic;
    }

    /** A failed background load must not replace a page that has data with an error boundary's fallback. */
    @Override
    public @Nullable Throwable errorToThrow() {
        return hasValue ? null : error;
    }

    void invalidate() {
        stopLoading();
        needsLoad = true;
        signal.changed();
    }

    void clear() {
        changes.clear();
        optimistic = null;
        value = null;
        error = null;
        hasValue = false;
        pending = true;
        invalidate();
    }

    <R extends @Nullable Object> Subscription update(
            Async<R> write, UnaryOperator<T> function, Consumer<R> onValue, Consumer<Throwable> onError) {
        Change<T> change = new Change<>(function);
        T before = shown();
        if (before != null) {
            optimistic = function.apply(before);
            changes.add(change);
            invalidate();
        }
        Subscription running = write.subscribe(
                answer -> {
                    change.isWritten = true;
                    end(change);
                    onValue.accept(answer);
                },
                failure -> {
                    end(change);
                    onError.accept(failure);
                });
        return new Work() {
            @Override
            public boolean hasWritten() {
                return true;
            }

            @Override
            public void cancel() {
                running.cancel();
                if (!change.isWritten && changes.contains(change)) {
                    end(change);
                }
            }
        };
    }

    private void end(Change<T> change) {
        if (!change.isWritten) {
            changes.remove(change);
        }
        boolean areAllWritten = true;
        optimistic = value;
        for (Change<T> each : changes) {
            optimistic = each.function.apply(requireNonNull(optimistic));
            areAllWritten &= each.isWritten;
        }
        if (areAllWritten) {
            value = optimistic;
            changes.clear();
        }
        invalidate();
    }
}
