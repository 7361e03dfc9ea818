package dev.jyew.internal.query;

import dev.jyew.Async;
import dev.jyew.State;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.data.StatusActions;
import dev.jyew.internal.platform.Platform;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The queries of one mounted app, or of one server render. */
public final class QueryCache {
    /** Once an {@code onStatus} action has cleared the cache, further ones cannot clear it for this long. */
    private static final Duration CLEAR_COOLDOWN = Duration.ofSeconds(10);

    public Duration freshFor = Duration.ofSeconds(5);

    final Map<List<@Nullable Object>, Query<?>> queries = new LinkedHashMap<>();
    private final ComponentInstance root;
    private boolean wasClearedByFailure;

    private QueryCache(ComponentInstance root) {
        this.root = root;
    }

    /** The cache of the app that a component is in. */
    public static QueryCache of(ComponentInstance component) {
        ComponentInstance root = component;
        while (root.parent != null) {
            root = root.parent;
        }
        List<QueryCache> ofPage = Platform.host().shared(QueryCache.class, ArrayList::new);
        for (int i = ofPage.size() - 1; i >= 0; i--) {
            if (ofPage.get(i).root == root) {
                return ofPage.get(i);
            } else if (!ofPage.get(i).root.isAlive()) {
                ofPage.remove(i);
            }
        }
        QueryCache cache = new QueryCache(root);
        ofPage.add(cache);
        return cache;
    }

    /** Copies the values, so that a later change to a state or a collection does not change the key. */
    private static List<@Nullable Object> keyOf(@Nullable Object @Nullable [] values) {
        List<@Nullable Object> key = new ArrayList<>();
        // A lone null arrives as a null array.
        for (Object value : values == null ? new Object[1] : values) {
            Object plain = value instanceof State<?> state ? state.get() : value;
            Object items = plain instanceof Map<?, ?> map ? flatten(map) : plain;
            key.add(items instanceof Collection<?> collection ? new ArrayList<>(collection) : items);
        }
        return key;
    }

    private static List<@Nullable Object> flatten(Map<?, ?> map) {
        List<@Nullable Object> pairs = new ArrayList<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            pairs.add(entry.getKey());
            pairs.add(entry.getValue());
        }
        return pairs;
    }

    @SuppressWarnings("unchecked") // An app keeps one type of data under each key.
    <T> Query<T> query(@Nullable Object @Nullable [] values) {
        List<@Nullable Object> key = keyOf(values);
        if (key.isEmpty()) {
            throw new IllegalArgumentException("A query needs a key, as in useQuery(load, \"article\", slug).");
        }
        return (Query<T>) queries.computeIfAbsent(key, unused -> new Query<>(this, key));
    }

    public void invalidate(@Nullable Object @Nullable [] values) {
        List<@Nullable Object> prefix = keyOf(values);
        for (Query<?> query : queries.values()) {
            boolean matches = query.key.size() >= prefix.size();
            for (int i = 0; matches && i < prefix.size(); i++) {
                matches = Objects.equals(prefix.get(i), query.key.get(i));
            }
            if (matches) {
                query.invalidate();
            }
        }
    }

    public void clear() {
        if (StatusActions.areRunning()) {
            // Clearing starts the loads again. If they fail in the same way, clearing again would never end.
            if (wasClearedByFailure) {
                return;
            }
            wasClearedByFailure = true;
            Query.after(CLEAR_COOLDOWN, () -> wasClearedByFailure = false);
        }
        for (Query<?> query : queries.values()) {
            query.clear();
        }
    }

    public <T, R extends @Nullable Object> Async<R> update(
            Async<R> write, UnaryOperator<T> change, @Nullable Object @Nullable [] key) {
        return Async.create((onValue, onError) -> this.<T>query(key).update(write, change, onValue, onError));
    }

    /** An entry as hot reload carries it. {@code type} is that of the first variable that held its resource. */
    public record Saved(
            List<@Nullable Object> key, @Nullable Object value, String type) {}

    public List<Saved> save() {
        List<Saved> saved = new ArrayList<>();
        for (Query<?> query : queries.values()) {
            if (query.hasValue) {
                saved.add(new Saved(query.key, query.shown(), query.variableType));
            }
        }
        return saved;
    }

    /** Takes an entry of an earlier module, to show until the new code has loaded it again. */
    public void restore(Saved saved) {
        Query<Object> query = query(saved.key.toArray());
        query.value = saved.value;
        query.hasValue = true;
        query.variableType = saved.type;
        query.isRestored = true;
    }
}
