package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A view of a map that refuses every change. */
class ReadOnlyMap<K, V> implements Map<K, V>, Serializable {
    final Map<K, V> map;

    ReadOnlyMap(Map<K, V> map) {
        this.map = requireNonNull(map);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new ReadOnlySet<>(map.entrySet()) {
            @Override
            public Iterator<Entry<K, V>> iterator() {
                return Iterators.mapped(super.iterator(), AbstractMap.SimpleImmutableEntry::new);
            }
        };
    }

    @Override
    public Set<K> keySet() {
        return new ReadOnlySet<>(map.keySet());
    }

    @Override
    public Collection<V> values() {
        return new ReadOnlyCollection<>(map.values());
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean isEmpty() {
        return map.isEmpty();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return map.containsKey(key);
    }

    @Override
    public boolean containsValue(@Nullable Object value) {
        return map.containsValue(value);
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return map.get(key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return map.equals(other);
    }

    @Override
    public int hashCode() {
        return map.hashCode();
    }

    @Override
    public String toString() {
        return map.toString();
    }

    @Override
    public V put(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V remove(@Nullable Object key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> added) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V putIfAbsent(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(@Nullable Object key, @Nullable Object value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V replace(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    /** What {@link Map#of} and its kin give. The JVM's order changes with each run; this keeps the given one. */
    static final class Immutable<K, V> extends ReadOnlyMap<K, V> {
        private Immutable(Map<K, V> map) {
            super(map);
        }

        @SuppressWarnings("unchecked") // Keys and values take turns.
        static <K, V> Map<K, V> holding(Object... pairs) {
            Map<K, V> map = new LinkedHashMap<>();
            for (int i = 0; i < pairs.length; i += 2) {
                if (map.put((K) requireNonNull(pairs[i]), (V) requireNonNull(pairs[i + 1])) != null) {
                    throw new IllegalArgumentException("duplicate key: " + pairs[i]);
                }
            }
            return new Immutable<>(map);
        }

        @Override
        public @Nullable V get(@Nullable Object key) {
            return map.get(requireNonNull(key));
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return get(key) != null;
        }

        @Override
        public boolean containsValue(@Nullable Object value) {
            return map.containsValue(requireNonNull(value));
        }
    }

    static final class Sequenced<K, V> extends ReadOnlyMap<K, V> implements SequencedMap<K, V> {
        Sequenced(SequencedMap<K, V> map) {
            super(map);
        }

        @Override
        public SequencedMap<K, V> reversed() {
            return new Sequenced<>(((SequencedMap<K, V>) map).reversed());
        }

        @Override
        public Entry<K, V> pollFirstEntry() {
            throw new UnsupportedOperationException();
        }
    }

    static class Sorted<K, V> extends ReadOnlyMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> sorted;

        Sorted(SortedMap<K, V> sorted) {
            super(sorted);
            this.sorted = sorted;
        }

        @Override
        public @Nullable Comparator<? super K> comparator() {
            return sorted.comparator();
        }

        @Override
        public K firstKey() {
            return sorted.firstKey();
        }

        @Override
        public K lastKey() {
            return sorted.lastKey();
        }

        @Override
        public SortedMap<K, V> subMap(K from, K to) {
            return new Sorted<>(sorted.subMap(from, to));
        }

        @Override
        public SortedMap<K, V> headMap(K to) {
            return new Sorted<>(sorted.headMap(to));
        }

        @Override
        public SortedMap<K, V> tailMap(K from) {
            return new Sorted<>(sorted.tailMap(from));
        }
    }

    static final class Navigable<K, V> extends Sorted<K, V> implements NavigableMap<K, V> {
        private final NavigableMap<K, V> navigable;

        Navigable(NavigableMap<K, V> navigable) {
            super(navigable);
            this.navigable = navigable;
        }

        @Override
        public @Nullable Entry<K, V> lowerEntry(K key) {
            return navigable.lowerEntry(key);
        }

        @Override
        public @Nullable Entry<K, V> floorEntry(K key) {
            return navigable.floorEntry(key);
        }

        @Override
        public @Nullable Entry<K, V> ceilingEntry(K key) {
            return navigable.ceilingEntry(key);
        }

        @Override
        public @Nullable Entry<K, V> higherEntry(K key) {
            return navigable.higherEntry(key);
        }

        @Override
        public @Nullable K lowerKey(K key) {
            return navigable.lowerKey(key);
        }

        @Override
        public @Nullable K floorKey(K key) {
            return navigable.floorKey(key);
        }

        @Override
        public @Nullable K ceilingKey(K key) {
            return navigable.ceilingKey(key);
        }

        @Override
        public @Nullable K higherKey(K key) {
            return navigable.higherKey(key);
        }

        @Override
        public @Nullable Entry<K, V> firstEntry() {
            return navigable.firstEntry();
        }

        @Override
        public @Nullable Entry<K, V> lastEntry() {
            return navigable.lastEntry();
        }

        @Override
        public NavigableSet<K> navigableKeySet() {
            return new ReadOnlySet.Navigable<>(navigable.navigableKeySet());
        }

        @Override
        public NavigableSet<K> descendingKeySet() {
            return new ReadOnlySet.Navigable<>(navigable.descendingKeySet());
        }

        @Override
        public NavigableMap<K, V> descendingMap() {
            return new Navigable<>(navigable.descendingMap());
        }

        @Override
        public NavigableMap<K, V> subMap(K from, boolean withFrom, K to, boolean withTo) {
            return new Navigable<>(navigable.subMap(from, withFrom, to, withTo));
        }

        @Override
        public NavigableMap<K, V> headMap(K to, boolean withTo) {
            return new Navigable<>(navigable.headMap(to, withTo));
        }

        @Override
        public NavigableMap<K, V> tailMap(K from, boolean withFrom) {
            return new Navigable<>(navigable.tailMap(from, withFrom));
        }

        @Override
        public Entry<K, V> pollFirstEntry() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Entry<K, V> pollLastEntry() {
            throw new UnsupportedOperationException();
        }
    }
}
