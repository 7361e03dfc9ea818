package dev.jyew.internal.render;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out which old items of a list become which new ones, and which of them can stay where they are. */
final class Reordering {
    private Reordering() {}

    /** For each new key, the index of the first unused old key that equals it, or -1. Null is a key like any other. */
    static int[] match(@Nullable Object[] old, @Nullable Object[] next) {
        int[] sources = new int[next.length];
        int start = 0;
        while (start < old.length && start < next.length && Objects.equals(old[start], next[start])) {
            sources[start] = start;
            start++;
        }
        if (start == next.length) {
            return sources;
        }
        // A chained hash table of old indexes, each plus one so that 0 ends a chain.
        int[] heads = new int[2 * (old.length - start) + 1];
        int[] links = new int[old.length];
        for (int i = old.length - 1; i >= start; i--) {
            int bucket = bucket(old[i], heads.length);
            links[i] = heads[bucket];
            heads[bucket] = i + 1;
        }
        for (int i = start; i < next.length; i++) {
            int bucket = bucket(next[i], heads.length);
            int previous = -1;
            int found = heads[bucket] - 1;
            while (found >= 0 && !Objects.equals(old[found], next[i])) {
                previous = found;
                found = links[found] - 1;
            }
            if (found >= 0 && previous >= 0) {
                links[previous] = links[found];
            } else if (found >= 0) {
                heads[bucket] = links[found];
            }
            sources[i] = found;
        }
        return sources;
    }

    private static int bucket(@Nullable Object key, int buckets) {
        return key == null ? 0 : (key.hashCode() & Integer.MAX_VALUE) % buckets;
    }

    static boolean isIdentity(int[] sources, int oldLength) {
        for (int i = 0; i < sources.length; i++) {
            if (sources[i] != i) {
                return false;
            }
        }
        return sources.length == oldLength;
    }

    /**
     * Marks a longest increasing subsequence of {@code sources}: the items that need not move. Negative entries are
     * never part of it.
     */
    static boolean[] longestIncreasing(int[] sources) {
        int[] ends = new int[sources.length];
        int[] previous = new int[sources.length];
        int length = 0;
        for (int i = 0; i < sources.length; i++) {
            if (sources[i] < 0) {
                continue;
            }
            int low = 0;
            int high = length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (sources[ends[middle]] < sources[i]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            previous[i] = low > 0 ? ends[low - 1] : -1;
            ends[low] = i;
            length = Math.max(length, low + 1);
        }
        boolean[] marked = new boolean[sources.length];
        for (int i = length > 0 ? ends[length - 1] : -1; i >= 0; i = previous[i]) {
            marked[i] = true;
        }
        return marked;
    }
}
