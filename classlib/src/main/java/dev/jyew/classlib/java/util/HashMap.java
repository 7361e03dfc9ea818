package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BuildConstants;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

public class HashMap<K, V> extends BucketMap<K, V> implements Cloneable, Serializable {
    private static final int LONGEST_CHAIN = 8;
    private static final int LEAST_LENGTH_FOR_TREES = 64;

    private final float loadFactor;

    /**
     * The size above which the table grows. Before the table exists, this is its initial length, or 0 for the default.
     */
    private int threshold;

    private @Nullable CrowdedBuckets<K, V> crowded;

    /** Set while a {@link LinkedHashMap} must not evict, as when a copy is filled. */
    boolean keepsEldest;

    public HashMap() {
        loadFactor = 0.75f;
    }

    public HashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        } else if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal load factor");
        }
        this.loadFactor = loadFactor;
        threshold = tableLengthFor(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> source) {
        this();
        copyFrom(source);
    }

    public static <K, V> HashMap<K, V> newHashMap(int entries) {
        return new HashMap<>(capacityFor(entries));
    }

    static int capacityFor(int entries) {
        if (entries < 0) {
            throw new IllegalArgumentException("Negative number of mappings: " + entries);
        }
        return (int) Math.ceil(entries / 0.75);
    }

    Node<K, V> newNode(int hash, K key, V value) {
        return new Node<>(hash, key, value);
    }

    /** Called when an entry has been added. */
    void afterNodeAdded() {}

    @Override
    protected @Nullable Node<K, V> find(int hash, @Nullable Object key) {
        return crowded != null && crowded.has(hash) ? crowded.find(hash, key) : super.find(hash, key);
    }

    /** The common case is written out here and in {@link #put}, since calls are most of the cost of a lookup. */
    @Override
    @SuppressWarnings("ReferenceEquality") // It only saves a call.
    public @Nullable V get(@Nullable Object key) {
        @Nullable Node<K, V>[] buckets = table;
        if (key == null || crowded != null || buckets.length == 0) {
            return super.get(key);
        }
        int hash = key.hashCode();
        hash ^= hash >>> 16;
        for (Node<K, V> node = buckets[hash & (buckets.length - 1)]; node != null; node = node.next) {
            if (node.hash == hash && (node.key == key || key.equals(node.key))) {
                accessed(node);
                return node.value;
            }
        }
        return null;
    }

    @Override
    public @Nullable V put(K key, V value) {
        @Nullable Node<K, V>[] buckets = table;
        if (key == null || size >= threshold || buckets.length == 0) {
            return store(key, value, true);
        }
        int hash = key.hashCode();
        hash ^= hash >>> 16;
        int bucket = hash & (buckets.length - 1);
        Node<K, V> first = buckets[bucket];
        if (first != null && (first.next != null || first.hash == hash || crowded != null)) {
            return store(hash, key, value, true);
        }
        Node<K, V> node = newNode(hash, key, value);
        if (first == null) {
            buckets[bucket] = node;
        } else {
            first.next = node;
        }
        size++;
        modCount++;
        afterNodeAdded();
        return null;
    }

    @Override
    protected void insert(int hash, K key, V value) {
        place(hash, key, value, false);
        if (size > threshold) {
            grow();
        }
        afterNodeAdded();
    }

    /** The methods that compute a value add it at the start of its chain, and the others at its end. */
    private void place(int hash, K key, V value, boolean atStart) {
        if (table.length == 0) {
            grow();
        }
        Node<K, V> node = newNode(hash, key, value);
        size++;
        modCount++;
        if (crowded != null && crowded.has(hash)) {
            crowded.insert(node);
            return;
        }
        Node<K, V> last = null;
        int length = atStart ? 1 : 0;
        for (Node<K, V> each = table[bucketOf(hash)]; each != null; each = each.next) {
            last = each;
            length++;
        }
        link(node, atStart ? null : last);
        if (length >= LONGEST_CHAIN && table.length < LEAST_LENGTH_FOR_TREES) {
            grow();
        } else if (length >= LONGEST_CHAIN) {
            if (crowded == null) {
                crowded = new CrowdedBuckets<>(this);
            }
            crowded.treeify(bucketOf(hash));
        }
    }

    /** Each chain is divided between two, which keep its order. */
    private void grow() {
        @Nullable Node<K, V>[] old = table;
        table = newTable(old.length > 0 ? old.length * 2 : threshold > 0 ? threshold : 16);
        threshold = old.length >= 16 ? threshold * 2 : (int) (table.length * loadFactor);
        for (Node<K, V> first : old) {
            if (first != null && first.next == null) {
                // Most chains have one node.
                table[first.hash & (table.length - 1)] = first;
                continue;
            }
            Node<K, V> low = null;
            Node<K, V> high = null;
            for (Node<K, V> node = first, next; node != null; node = next) {
                next = node.next;
                if ((node.hash & old.length) == 0) {
                    link(node, low);
                    low = node;
                } else {
                    link(node, high);
                    high = node;
                }
            }
        }
        if (crowded != null) {
            crowded.split();
        }
    }

    @Override
    protected void delete(Node<K, V> node, boolean whileIterating) {
        super.delete(node, whileIterating);
        if (crowded != null && crowded.has(node.hash)) {
            crowded.deleted(node, whileIterating);
        }
    }

    @Override
    public void clear() {
        super.clear();
        crowded = null;
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        storeAll(source);
    }

    private void copyFrom(Map<? extends K, ? extends V> source) {
        keepsEldest = true;
        storeAll(source);
        keepsEldest = false;
    }

    private void storeAll(Map<? extends K, ? extends V> source) {
        int count = source.size();
        if (table.length == 0 && count > 0) {
            int needed = (int)
                    (BuildConstants.javaVersion() < 19
                            ? count / loadFactor + 1
                            : Math.ceil(count / (double) loadFactor));
            threshold = Math.max(threshold, tableLengthFor(needed));
        }
        while (table.length > 0 && count > threshold) {
            grow();
        }
        for (Entry<? extends K, ? extends V> entry : source.entrySet()) {
            store(entry.getKey(), entry.getValue(), true);
        }
    }

    @Override
    public @Nullable V putIfAbsent(K key, V value) {
        return store(key, value, false);
    }

    @Override
    public boolean remove(@Nullable Object key, @Nullable Object value) {
        Node<K, V> node = find(key);
        if (node == null || !Objects.equals(node.value, value)) {
            return false;
        }
        delete(node, false);
        return true;
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        Node<K, V> node = find(key);
        if (node == null || !Objects.equals(node.value, expected)) {
            return false;
        }
        store(key, value, true);
        return true;
    }

    @Override
    public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        requireNonNull(function);
        Node<K, V> node = findToCompute(key);
        int expected = modCount;
        V value = node != null && node.value != null ? node.value : function.apply(key);
        // An entry that holds null stays if the function gives none.
        return computed(key, value == null ? null : node, value, expected);
    }

    @Override
    public @Nullable V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        requireNonNull(function);
        Node<K, V> node = find(key);
        int expected = modCount;
        return node == null || node.value == null
                ? null
                : computed(key, node, function.apply(key, node.value), expected);
    }

    @Override
    public @Nullable V compute(K key, BiFunction<? super K, ? super @Nullable V, ? extends V> function) {
        requireNonNull(function);
        Node<K, V> node = findToCompute(key);
        int expected = modCount;
        return computed(key, node, function.apply(key, node == null ? null : node.value), expected);
    }

    @Override
    public @Nullable V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        requireNonNull(value);
        requireNonNull(function);
        Node<K, V> node = findToCompute(key);
        int expected = modCount;
        return computed(
                key, node, node == null || node.value == null ? value : function.apply(node.value, value), expected);
    }

    /** The methods that compute a value make room before they add it, and not after. */
    private @Nullable Node<K, V> findToCompute(K key) {
        if (size > threshold || table.length == 0) {
            grow();
        }
        return find(key);
    }

    private @Nullable V computed(K key, @Nullable Node<K, V> node, @Nullable V value, int expectedModCount) {
        Iterators.requireUnchanged(expectedModCount, modCount);
        if (node != null && value != null) {
            node.value = value;
            accessed(node);
        } else if (node != null) {
            delete(node, false);
        } else if (value != null) {
            place(hashOf(key), key, value, true);
            afterNodeAdded();
        }
        return value;
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        requireNonNull(action);
        int expected = modCount;
        for (Iterator<Entry<K, V>> each = entries(); each.hasNext(); ) {
            Entry<K, V> entry = each.next();
            action.accept(entry.getKey(), entry.getValue());
        }
        Iterators.requireUnchanged(expected, modCount);
    }

    /** Forgets the table, which a fresh copy shares with its original. */
    void dropNodesOfClone() {
        table = newTable(0);
        threshold = size = 0;
        crowded = null;
    }

    @Override
    @SuppressWarnings("unchecked") // It is a copy of this.
    public Object clone() {
        HashMap<K, V> copy = (HashMap<K, V>) Copies.shallow(super::clone);
        copy.dropNodesOfClone();
        copy.copyFrom(this);
        return copy;
    }
}
