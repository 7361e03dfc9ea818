package app;

import java.time.*;
import java.util.*;
import java.util.concurrent.*;

/** Says all that a program can see of a graph: contents, order, sharing, and what then happens when each container is used. */
final class Inspection {
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Object> containers = new ArrayList<>();

    /** One line for each value. It uses the values up. */
    static List<String> of(List<Object> values) {
        Inspection inspection = new Inspection();
        List<String> lines = new ArrayList<>();
        values.forEach(value -> lines.add(inspection.describe(value)));
        inspection.containers.forEach(container -> lines.add(container.getClass().getName() + " " + use(container)));
        return lines;
    }

    private String describe(Object value) {
        boolean isMutable = value instanceof Graphs.Link || value instanceof Object[] || (value instanceof Collection<?> items && !items.isEmpty())
                || (value instanceof Map<?, ?> map && !map.isEmpty());
        if (value == null || (isMutable && !seen.add(value))) {
            return value == null ? "null" : "again";
        }
        return value.getClass().getName() + ":" + contents(value);
    }

    private String contents(Object value) {
        if (value instanceof Map<?, ?> map) {
            containers.add(map);
            return keysOf(map, map.keySet()).stream().map(key -> key + "=" + map.containsKey(key) + describe(valueOf(map, key))).toList().toString();
        } else if (value instanceof Set<?> set) {
            containers.add(set);
            return keysOf(set, set).stream().map(key -> key + "" + set.contains(key)).toList().toString();
        } else if (value instanceof Collection<?> items) {
            containers.add(items);
            return (value instanceof Graphs.Tagged tagged ? tagged.tag : "") + (value instanceof PriorityQueue ? "" : items.stream().map(this::describe).toList());
        } else if (value instanceof Object[] array) {
            return Arrays.stream(array).map(this::describe).toList().toString();
        } else if (value instanceof Graphs.Pair pair) {
            return describe(pair.first()) + describe(pair.second());
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return entry.getKey() + describe(entry.getValue());
        } else if (value instanceof Optional<?> optional) {
            return describe(optional.orElse(null));
        } else if (value instanceof Graphs.Link link) {
            return link + describe(link.next);
        } else if (value instanceof Random random) {
            return "" + random.nextLong();
        } else if (value instanceof ZonedDateTime moment) {
            return moment + " " + moment.plusMonths(6);
        }
        return Arrays.deepToString(new Object[] {value});
    }

    /** Reading a value with {@code get} would change the order of some maps. */
    private static Object valueOf(Map<?, ?> map, Object key) {
        return map.entrySet().stream().filter(entry -> entry.getKey() == key).findFirst().orElseThrow().getValue();
    }

    /** In the container's own order, unless that follows from identity hashes, which differ for equal graphs. */
    private static List<?> keysOf(Object container, Set<?> keys) {
        boolean isOrdered = container instanceof LinkedHashMap || container instanceof LinkedHashSet || container instanceof SortedMap
                || container instanceof SortedSet || container instanceof EnumSet || container instanceof EnumMap
                || keys.stream().allMatch(Integer.class::isInstance);
        return isOrdered ? List.copyOf(keys) : keys.stream().sorted(Comparator.comparing(Object::toString)).toList();
    }

    @SuppressWarnings("unchecked")
    private static String use(Object container) {
        try {
            if (container instanceof PriorityQueue<?> queue) {
                return java.util.stream.Stream.generate(queue::poll).takeWhile(Objects::nonNull).toList().toString();
            } else if (container instanceof Map<?, ?> map) {
                keysOf(map, map.keySet()).stream().findFirst().ifPresent(map::get);
                ((Map<Object, Object>) map).put(7, 7);
                return keysOf(map, map.keySet()).toString();
            }
            Collection<Object> items = (Collection<Object>) container;
            return items.add(7) + " " + items.size() + (items instanceof BlockingQueue<?> queue ? " " + queue.remainingCapacity() : "");
        } catch (RuntimeException refused) {
            return refused.getClass().getName();
        }
    }
}
