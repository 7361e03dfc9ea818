package app;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Random sequences of operations. The order of iteration is part of each result. */
final class CollectionCases {
    private static final Map<String, Supplier<Map<Object, Integer>>> MAPS = new TreeMap<>(Map.of(
            "HashMap",
            HashMap::new,
            "LinkedHashMap",
            () -> new LinkedHashMap<>(2, 0.75f, true),
            "TreeMap",
            TreeMap::new,
            "Hashtable",
            Hashtable::new,
            "ConcurrentHashMap",
            ConcurrentHashMap::new,
            "ConcurrentSkipListMap",
            ConcurrentSkipListMap::new));

    private static final Map<String, Supplier<Collection<Integer>>> COLLECTIONS = new TreeMap<>(Map.of(
            "ArrayList",
            ArrayList::new,
            "LinkedList",
            LinkedList::new,
            "Vector",
            Vector::new,
            "ArrayDeque",
            ArrayDeque::new,
            "PriorityQueue",
            PriorityQueue::new,
            "HashSet",
            HashSet::new,
            "TreeSet",
            TreeSet::new,
            "subList",
            () -> new ArrayList<>(List.of(1, 2, 3)).subList(1, 2),
            "ConcurrentLinkedDeque",
            ConcurrentLinkedDeque::new,
            "CopyOnWriteArrayList",
            CopyOnWriteArrayList::new));

    static void addAll() {
        MAPS.forEach((name, make) -> Suite.add("random operations on a " + name, 250, p -> {
            Map<Object, Integer> map = make.get();
            // Many keys share a bucket if they are multiples of 64, or are made of "Aa" and "BB".
            int kind = p.note(p.randomly().below(name.equals("ConcurrentHashMap") ? 2 : 5));
            return repeated(
                    p,
                    10 + p.below(240),
                    () -> change(p, map, key(p, kind)),
                    () -> map.toString().hashCode() + " "
                            + new HashMap<>(map).toString().hashCode());
        }));
        COLLECTIONS.forEach((name, make) -> Suite.add("random operations on a " + name, 250, p -> {
            Collection<Integer> items = make.get();
            return repeated(
                    p.randomly(), p.below(50), () -> change(p, items), () -> items + " " + new HashSet<>(items));
        }));
    }

    private static String repeated(Pick p, int count, Callable<?> step, Supplier<String> state) {
        int digest = 0;
        for (int i = 0; i < count; i++) {
            String result = Show.attempt(step) + (i % 8 == 0 ? state.get() : "");
            digest = digest * 31 + result.hashCode();
        }
        return digest + " " + state.get();
    }

    private static Object key(Pick p, int kind) {
        return switch (kind) {
            case 0 -> "key" + p.below(200);
            case 1 -> p.below(150) * 3L;
            case 2 -> p.below(120) * 64;
            case 3 -> p.below(60) / 2.0;
            default ->
                Integer.toBinaryString(32 + p.below(32)).replace("0", "Aa").replace("1", "BB") + p.below(2);
        };
    }

    private static Object change(Pick p, Map<Object, Integer> map, Object key) {
        int value = p.below(9);
        return switch (p.below(14)) {
            case 0, 1 -> map.remove(key);
            case 2 -> map.computeIfAbsent(key, unused -> value);
            case 3 -> map.merge(key, value, (a, b) -> a + b > 9 ? null : a + b);
            case 4 -> map.compute(key, (unused, old) -> value == 0 ? null : value);
            case 5 -> map.putIfAbsent(key, value);
            case 6 -> map.getOrDefault(key, -1);
            case 7 -> p.oneIn(6) && map.values().removeIf(each -> each == value);
            default -> map.put(key, value);
        };
    }

    private static Object change(Pick p, Collection<Integer> items) {
        int value = p.below(40);
        return switch (p.below(12)) {
            case 0 -> items.remove(value);
            case 1 -> items.addAll(List.of(value, value / 2));
            case 2 -> items.removeIf(each -> each % 9 == value % 9);
            case 3 ->
                items instanceof Queue<Integer> queue
                        ? queue.poll()
                        : items instanceof List<Integer> list ? list.remove(value % 6) : items.contains(value);
            case 4 ->
                items instanceof Deque<Integer> deque
                        ? deque.offerFirst(value)
                        : items instanceof List<Integer> list
                                ? list.addAll(value % 6, List.of(value))
                                : items.isEmpty();
            case 5 -> {
                List<Integer> seen = new ArrayList<>();
                for (Iterator<Integer> each = items.iterator(); each.hasNext(); ) {
                    seen.add(each.next());
                    if (seen.get(seen.size() - 1) % 5 == value % 5) {
                        each.remove();
                    }
                }
                yield seen;
            }
            case 6 -> {
                // Changing a collection during a loop over it fails, except in the concurrent ones.
                for (Integer each : items instanceof ArrayDeque ? List.<Integer>of() : items) {
                    if (each % 7 == value % 7) {
                        items.remove(each);
                    }
                }
                yield null;
            }
            default -> items.add(value);
        };
    }
}
