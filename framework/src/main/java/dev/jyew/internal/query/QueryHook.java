package dev.jyew.internal.query;

import dev.jyew.Async;
import dev.jyew.Resource;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.HookReport;
import dev.jyew.internal.component.Instrumentation;
import dev.jyew.internal.platform.Platform;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call of {@code useQuery}. */
public final class QueryHook extends Hook {
    private @Nullable Query<?> query;

    private QueryHook() {}

    public static <T> Resource<T> use(Supplier<Async<T>> load, @Nullable Object @Nullable [] key) {
        ComponentInstance instance = ComponentInstance.current();
        QueryHook hook = instance.nextHook(QueryHook.class);
        if (hook == null) {
            hook = instance.add(new QueryHook());
        }
        Query<T> query = QueryCache.of(instance).query(key);
        if (query != hook.query) {
            hook.dispose();
            hook.query = query;
            forgetIfRetyped(query);
            query.join();
        }
        query.load = load;
        query.loadIfNeeded();
        query.signal.read();
        return query.resource;
    }

    /** An edit may have given the key another type of data, which the carried value is not. */
    private static void forgetIfRetyped(Query<?> query) {
        if (Platform.isHot()) {
            String type = Instrumentation.variableType();
            if (query.isRestored && !type.equals(query.variableType)) {
                query.clear();
            }
            query.variableType = query.isRestored || query.variableType.isEmpty() ? type : query.variableType;
            query.isRestored = false;
        }
    }

    @Override
    public void dispose() {
        if (query != null) {
            query.leave();
            query = null;
        }
    }

    @Override
    public boolean isWaiting() {
        return query != null && query.pending;
    }

    @Override
    public @Nullable HookReport report() {
        return query == null ? null : query.report(query.key);
    }
}
