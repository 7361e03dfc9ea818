package dev.jyew.internal.hot.state;

import java.util.Hashtable;
import java.util.PriorityQueue;
import java.util.Map;
import java.util.IdentityHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.List;
import java.util.TreeMap;
/**
 * Repairs the containers that place their items by hash code or by order. A copy has the old module's layout, but an identity
 * hash differs in each module, and an edit may change a comparison.
 */
final class Indexes {
    private Indexes() {}

    static void repair(Object container) {
        if (container instanceof PriorityQueue<?> queue) {
            refill(queue);
        } else if (container instanceof Map<?, ?> map && ownsItsEntries(map) && !findsEveryKey(map)) {
            refill(map);
        }
    }

    /** A view or a wrapper leaves the repair to the map behind it. */
    private static boolean ownsItsEntries(Map<?, ?> map) {
        return map instanceof HashMap
                || map instanceof Hashtable
                || map instanceof IdentityHashMap
                || map instanceof ConcurrentHashMap
                || map instanceof TreeMap
                || map instanceof java.util.concurrent.ConcurrentSkipListMap;
    }

    private static boolean findsEveryKey(Map<?, ?> map) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (!map.containsKey(entry.getKey())) {
                return false;
            }
        }
        return true;
    }

    private static <T> void refill(PriorityQueue<T> queue) {
        List<T> items = new ArrayList<>(queue);
        queue.clear();
        queue.addAll(items);
    }

    private static <K, V> void refill(Map<K, V> map) {
        List<K> keys = new ArrayList<>();
        List<V> values = new ArrayList<>();
        for (Map.Entry<K, V> entry : map.entrySet()) {
            keys.add(entry.getKey());
            values.add(entry.getValue());
        }
        map.clear();
        for (int i = 0; i < keys.size(); i++) {
            map.put(keys.get(i), values.get(i));
        }
        if (map.size() != keys.size()) {
            throw new CannotCarry("holds a map or a set in which two keys are equal now.");
        }
    }
}
