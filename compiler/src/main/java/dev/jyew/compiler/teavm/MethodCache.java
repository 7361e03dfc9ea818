package dev.jyew.compiler.teavm;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.cache.CacheStatus;
import org.teavm.cache.InMemoryProgramCache;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ProgramCache;

/**
 * TeaVM's cache of optimised methods, which ignores entries for app methods that the last build did not reach. TeaVM
 * treats a class as unchanged once any build has seen it, so it would otherwise return old code for a method that was
 * edited while it was unreachable.
 */
final class MethodCache implements ProgramCache {
    private final InMemoryProgramCache cache;
    private final Set<MethodReference> usable = new HashSet<>();
    private final Set<MethodReference> reached = new HashSet<>();

    MethodCache(InMemoryProgramCache cache) {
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

    /** Keeps the entries that the current build has stored. Call it after a successful build. */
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
