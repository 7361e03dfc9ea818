package dev.jyew.classlib.java.util.concurrent;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BuildConstants;
import dev.jyew.classlib.java.util.BucketMap;
import dev.jyew.classlib.java.util.Iterators;
import dev.jyew.classlib.java.util.KeyValue;
import dev.jyew.classlib.java.util.MapViews;
import java.io.Serializable;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

public class ConcurrentHashMap<K, V> extends BucketMap<K, V> implements ConcurrentMap<K, V>, Serializable {
    private static final int LONGEST_CHAIN = 8;

    /** The size at which the table grows. Before the table exists, this is its initial length, or 0 for the default. */
    private int threshold;

    public ConcurrentHashMap() {}

    public ConcurrentHashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public ConcurrentHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, 1);
    }

    public ConcurrentHashMap(int capacity, float loadFactor, int threads) {
        if (!(loadFactor > 0) || capacity < 0 || threads <= 0) {
            throw new IllegalArgumentException();
        }
        threshold = tableLengthFor((int) (1.0 + Math.max(capacity, threads) / loadFactor));
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> source) {
        threshold = BuildConstants.javaVersion() < 21
                ? 16
                : tableLengthFor((int) (1.0 + Math.max(source.size(), 1) / 0.75f));
        putAll(source);
    }

    @Override
    protected int hashOf(@Nullable Object key) {
        return super.hashOf(requireNonNull(key)) & Integer.MAX_VALUE;
    }

    @Override
    protected void insert(int hash, K key, V value) {
        if (table.length == 0) {
            grow();
        }
        Node<K, V> last = null;
        int length = 0;
        for (Node<K, V> each = table[bucketOf(hash)]; each != null; each = each.next) {
            last = each;
            length++;
        }
        link(new Node<>(hash, key, value), last);
        if (length >= LONGEST_CHAIN && table.length < 64) {
            reserve(table.length * 2);
        }
        size++;
        while (size >= threshold) {
            grow();
        }
    }

    private void reserve(int count) {
        int wanted = tableLengthFor(count + count / 2 + 1);
        threshold = table.length == 0 ? Math.max(threshold, wanted) : threshold;
        while (table.length == 0 || wanted > threshold) {
            grow();
        }
    }

    /**
     * Doubles the table. As on the JVM, a chain's last run of nodes that go to the same bucket is reused, and the nodes
     * before that are copied, which reverses them.
     */
    private void grow() {
        @Nullable Node<K, V>[] old = table;
        table = newTable(old.length > 0 ? old.length * 2 : threshold > 0 ? threshold : 16);
        threshold = table.length - table.length / 4;
        for (Node<K, V> first : old) {
            Node<K, V> kept = first;
            for (Node<K, V> node = first; kept != null && node != null; node = node.next) {
                kept = bucketOf(node.hash) == bucketOf(kept.hash) ? kept : node;
            }
            if (kept != null) {
                table[bucketOf(kept.hash)] = kept;
            }
            for (Node<K, V> node = first; node != null && !isSameNode(node, kept); node = node.next) {
                link(new Node<>(node.hash, node.key, node.value), null);
            }
        }
    }

    /**
     * The table may grow during iteration. So this visits each bucket of the original table, and all the buckets that
     * it has since been split into.
     */
    @Override
    protected Iterator<Entry<K, V>> entries() {
        return new Iterator<>() {
            private final int buckets = table.length;
            private int bucket = -1;
            private int part = table.length;
            private @Nullable Node<K, V> next = following(null);
            private @Nullable K current;

            private @Nullable Node<K, V> following(@Nullable Node<K, V> node) {
                Node<K, V> found = node == null ? null : node.next;
                while (found == null && (part + buckets < table.length || bucket + 1 < buckets) && buckets > 0) {
                    part = part + buckets < table.length ? part + buckets : ++bucket;
                    found = table[part];
                }
                return found;
            }

            @Override
            public boolean hasNext() {
                return next != null;
            }

            @Override
            public Entry<K, V> next() {
                Node<K, V> node = next;
                if (node == null) {
                    throw new NoSuchElementException();
                }
                current = node.key;
                next = following(node);
                return new KeyValue<>(node.key, node.value) {
                    @Override
                    public V setValue(V other) {
                        put(key, other);
                        return super.setValue(other);
                    }
                };
            }

            @Override
            public void remove() {
                Iterators.requireRemovable(current != null);
                ConcurrentHashMap.this.remove(current);
                current = null;
            }
        };
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        reserve(source.size());
        source.forEach(this::put);
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        requireNonNull(value);
        return requireNonNull(expected).equals(get(key)) && put(key, value) != null;
    }

    @Override
    public @Nullable V replace(K key, V value) {
        requireNonNull(value);
        return containsKey(key) ? put(key, value) : null;
    }

    @Override
    public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        requireNonNull(function);
        V value = get(key);
        if (value == null && (value = function.apply(key)) != null) {
            put(key, value);
        }
        return value;
    }

    @Override
    public @Nullable V put(K key, V value) {
        return store(key, requireNonNull(value), true);
    }

    @Override
    public @Nullable V putIfAbsent(K key, V value) {
        return store(key, requireNonNull(value), false);
    }

    @Override
    public boolean remove(Object key, @Nullable Object value) {
        return containsKey(key) && Objects.equals(value, get(key)) && remove(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        return super.containsValue(requireNonNull(value));
    }

    @Override
    public KeySetView<K, V> keySet() {
        return new KeySetView<>(this, null);
    }

    public KeySetView<K, V> keySet(V addedValue) {
        return new KeySetView<>(this, requireNonNull(addedValue));
    }

    public boolean contains(Object value) {
        return containsValue(value);
    }

    public long mappingCount() {
        return size;
    }

    public Enumeration<K> keys() {
        return Collections.enumeration(keySet());
    }

    public Enumeration<V> elements() {
        return Collections.enumeration(values());
    }

    public void forEach(long parallelism, BiConsumer<? super K, ? super V> action) {
        forEach(action);
    }

    public void forEachKey(long parallelism, Consumer<? super K> action) {
        keySet().forEach(action);
    }

    public void forEachValue(long parallelism, Consumer<? super V> action) {
        values().forEach(action);
    }

    public void forEachEntry(long parallelism, Consumer<? super Entry<K, V>> action) {
        entrySet().forEach(action);
    }

    public static <K> KeySetView<K, Boolean> newKeySet() {
        return new ConcurrentHashMap<K, Boolean>().keySet(true);
    }

    public static <K> KeySetView<K, Boolean> newKeySet(int capacity) {
        return new ConcurrentHashMap<K, Boolean>(capacity).keySet(true);
    }

    public static final class KeySetView<K, V> extends MapViews.Keys<K, V> implements Serializable {
        private final @Nullable V addedValue;

        KeySetView(ConcurrentHashMap<K, V> map, @Nullable V addedValue) {
            super(map);
            this.addedValue = addedValue;
        }

        public @Nullable V getMappedValue() {
            return addedValue;
        }

        public ConcurrentHashMap<K, V> getMap() {
            return (ConcurrentHashMap<K, V>) map;
        }

        @Override
        public boolean add(K key) {
            return addedValue == null ? super.add(key) : map.putIfAbsent(key, addedValue) == null;
        }
    }
}
