package dev.jyew.data;

import dev.jyew.Async;
import dev.jyew.Resource;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.query.QueryCache;
import dev.jyew.internal.query.QueryHook;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The cache of an app's loaded data. Import its static members.
 *
 * <p>Each piece of data has a key: one or more values that are compared with {@code equals}. The key must hold every
 * value that the load uses, since the data is only loaded again when it changes.
 *
 * <pre>{@code
 * Resource<Article> article = useQuery(() -> ARTICLES.call(api -> api.find(slug)), "article", slug);
 * }</pre>
 */
public final class Queries {
    private final QueryCache cache;

    private Queries(QueryCache cache) {
        this.cache = cache;
    }

    /**
     * A hook: loads data, or takes it from the cache. Components that ask for the same key share one request. Cached
     * data shows at once, and if it is old, it is also loaded again in the background.
     */
    public static <T> Resource<T> useQuery(Supplier<Async<T>> load, @Nullable Object... key) {
        return QueryHook.use(load, key);
    }

    /** A hook: returns the cache of the app that this component is in. */
    public static Queries useQueries() {
        return new Queries(QueryCache.of(ComponentInstance.current()));
    }

    /**
     * Marks all data whose key starts with these values as old. What is on screen is loaded again in the background.
     */
    public void invalidate(@Nullable Object... keyPrefix) {
        cache.invalidate(keyPrefix);
    }

    /** Forgets all data, as after a logout. What is on screen starts loading anew. */
    public void clear() {
        cache.clear();
    }

    /**
     * Returns the write with an optimistic update: while it runs, the key's data shows as changed. If it fails, just
     * this change is undone. Once the key's last write has ended, its data is loaded again.
     *
     * <pre>{@code
     * queries.update(ARTICLES.run(api -> api.like(slug)), Article::liked, "article", slug)
     * }</pre>
     *
     * @param change returns a changed copy. It may be called several times.
     */
    public <T, R extends @Nullable Object> Async<R> update(
            Async<R> write, UnaryOperator<T> change, @Nullable Object... key) {
        return cache.update(write, change, key);
    }

    /** Sets how long data stays fresh, from its next load on. The default is five seconds. */
    public void setFreshFor(Duration time) {
        cache.freshFor = time;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Queries queries && queries.cache == cache;
    }

    @Override
    public int hashCode() {
        return cache.hashCode();
    }
}
