package dev.jyew.internal.hot.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * Repairs the containers that place their items by hash code or by order. A copy has the old module's layout, but an identity
 * hash differs in each module, and an edit may change a comparison.
 */
final class Indexes {
    /** The maps that hold their entries themselves. A view or a wrapper leaves the repair to the map behind it. */
    private static final String[] OWNERS = {
        "java.util.BucketMap", "java.util.TreeMap", "java.util.concurrent.ConcurrentSkipListMap"
    };

    private Indexes() {}

    static void repair(Object container) {
        if (container instanceof Collection<?> queue && Types.isA(queue, "java.util.PriorityQueue")) {
            refill(queue);
        } else if (container instanceof Map<?, ?> map && ownsItsEntries(map) && !findsEveryKey(map)) {
            refill(map);
        }
    }

    private static boolean ownsItsEntries(Map<?, ?> map) {
        for (String owner : OWNERS) {
            if (Types.isA(map, owner)) {
                return true;
            }
        }
        return false;
    }

    private static boolean findsEveryKey(Map<?, ?> map) {
        int found = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            found += map.containsKey(entry.getKey()) ? 1 : 0;
        }
        return found == map.size();
    }

    private static <T> void refill(Collection<T> queue) {
        List<T> items = new ArrayList<>(queue);
        queue.clear();
        queue.addAll(items);
    }

    private static <K, V> void refill(Map<K, V> map) {
        List<Map.Entry<K, V>> entries = new ArrayList<>();
        // A concurrent map's iterator goes by the order, which is what is broken.
        while (map instanceof NavigableMap<K, V> sorted && !sorted.isEmpty()) {
            entries.add(sorted.pollFirstEntry());
        }
        for (Map.Entry<K, V> entry : map.entrySet()) {
            entries.add(entry);
        }
        map.clear();
        for (Map.Entry<K, V> entry : entries) {
            map.put(entry.getKey(), entry.getValue());
        }
        if (map.size() != entries.size()) {
            throw new CannotCarry("holds a map or a set in which two keys are equal now.");
        }
    }
}
