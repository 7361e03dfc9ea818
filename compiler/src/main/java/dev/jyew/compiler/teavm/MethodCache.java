package dev.jyew.compiler.teavm;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.cache.CacheStatus;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;

/**
 * TeaVM's cache of optimised methods, less the app's methods that the last build did not reach. TeaVM takes a class for
 * unchanged once any build has seen it, so it would give back the old code of a method that was edited while unreached.
 */
final class MethodCache implements org.teavm.model.ProgramCache {
    private final org.teavm.cache.InMemoryProgramCache cache;
    private final Set<MethodReference> usable = new HashSet<>();
    private final Set<MethodReference> reached = new HashSet<>();

    MethodCache(org.teavm.cache.InMemoryProgramCache cache) {
        this.cache = cache;
    }

    @Override
    public @Nullable Program get(MethodReference method, CacheStatus status) {
        reached.add(method);
        return usable.contains(method) ? cache.get(method, status) : null;
    }

    @Override
    public void store(MethodReference method, Program program, Supplier<String[]> dependencies) {
        reached.add(method);
        cache.store(method, program, dependencies);
    }

    /** Keeps what a build that has passed has stored. */
    void commit(Predicate<String> isAppClass) {
        cache.commit();
        usable.removeIf(method -> isAppClass.test(method.getClassName()));
        usable.addAll(reached);
    }

    void discard() {
        cache.discard();
        reached.clear();
    }
}
