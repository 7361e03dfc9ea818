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
 * The cache of one app's loaded data. Import its static members.
 *
 * <pre>{@code
 * Resource<Article> article = useQuery(() -> ARTICLES.call(api -> api.find(slug)), "article", slug);
 * }</pre>
 *
 * A key is one or more values that compare by {@code equals}. It must hold everything that the load depends on.
 */
public final class Queries {
    private final QueryCache cache;

    private Queries(QueryCache cache) {
        this.cache = cache;
    }

    /**
     * As {@code useAsync}, but components that ask for one key share one request and its answer. Cached data shows at
     * once, and is loaded again behind it if it is stale.
     */
    public static <T> Resource<T> useQuery(Supplier<Async<T>> load, @Nullable Object... key) {
        return QueryHook.use(load, key);
    }

    /** The cache of the app that this component is in. */
    public static Queries useQueries() {
        return new Queries(QueryCache.of(ComponentInstance.current()));
    }

    /** Marks the data whose keys start with these values as stale. What is on screen is loaded again behind it. */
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
