package dev.jyew;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The dependencies that a hook last ran with. */
final class Deps {
    private @Nullable Object @Nullable [] values;
    private int[] versions = {};

    /** Takes the new dependencies, and says whether they are the first or differ from the last. */
    boolean changedTo(@Nullable Object @Nullable [] given) {
        // A lone null arrives as a null array.
        @Nullable Object[] next = given == null ? new Object[1] : given;
        int[] nextVersions = new int[next.length];
        boolean changed = values == null || values.length != next.length;
        for (int i = 0; i < next.length; i++) {
            nextVersions[i] = version(next[i]);
            changed = changed || nextVersions[i] != versions[i] || !Objects.equals(requireNonNull(values)[i], next[i]);
        }
        values = next;
        versions = nextVersions;
        return changed;
    }

    /** Has the next dependencies count as the first. */
    void forget() {
        values = null;
    }

    private static int version(@Nullable Object dep) {
        if (dep instanceof State<?> state) {
            return state.signal().read();
        } else if (dep instanceof Reducer<?, ?> reducer) {
            return reducer.state.signal().read();
        }
        return dep instanceof Store store ? Store.signalOf(store).read() : 0;
    }
}
