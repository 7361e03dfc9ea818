package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Enumeration;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    /** {@link Properties} has another kind of map here. */
    Map<K, V> map;

    public Hashtable() {
        this(11);
    }

    public Hashtable(int capacity) {
        this(capacity, 0.75f);
    }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0 || !(loadFactor > 0)) {
            throw new IllegalArgumentException(
                    capacity < 0 ? "Illegal Capacity: " + capacity : "Illegal Load: " + loadFactor);
        }
        map = new Buckets<>(Math.max(1, capacity), loadFactor);
    }

    public Hashtable(Map<? extends K, ? extends V> source) {
        this(Math.max(2 * source.size(), 11));
        putAll(source);
    }

    /** Its table has any length, new nodes come first, and iteration starts at the last bucket. */
    private static final class Buckets<K, V> extends BucketMap<K, V> {
        private final float loadFactor;

        Buckets(int capacity, float loadFactor) {
            this.loadFactor = loadFactor;
            table = newTable(capacity);
        }

        @Override
        protected int hashOf(@Nullable Object key) {
            return requireNonNull(key).hashCode();
        }

        /** Numbered from the end, since that is the order of iteration. */
        @Override
        protected int bucketOf(int hash) {
            return table.length - 1 - (hash & Integer.MAX_VALUE) % table.length;
        }

        @Override
        protected void insert(int hash, K key, V value) {
            if (size >= (int) (table.length * loadFactor)) {
                rehash(table.length * 2 + 1);
            }
            link(new Node<>(hash, key, value), null);
            size++;
            modCount++;
        }

        Buckets<K, V> copy() {
            Buckets<K, V> copy = new Buckets<>(table.length, loadFactor);
            Node<K, V> last = null;
            for (Node<K, V> node = after(null); node != null; node = after(node)) {
                Node<K, V> added = new Node<>(node.hash, node.key, node.value);
                copy.link(added, copy.table[bucketOf(node.hash)] == null ? null : last);
                last = added;
            }
            copy.size = size;
            return copy;
        }
    }

    @Override
    public Enumeration<K> keys() {
        return Collections.enumeration(new ArrayList<>(keySet()));
    }

    @Override
    public Enumeration<V> elements() {
        return Collections.enumeration(new ArrayList<>(values()));
    }

    public boolean contains(Object value) {
        return map.containsValue(requireNonNull(value));
    }

    @Override
    public boolean containsValue(Object value) {
        return contains(value);
    }

    @Override
    public @Nullable V put(K key, V value) {
        return map.put(key, requireNonNull(value));
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        source.forEach(this::put);
    }

    @Override
    public @Nullable V putIfAbsent(K key, V value) {
        return map.putIfAbsent(key, requireNonNull(value));
    }

    @Override
    public boolean remove(Object key, Object value) {
        return map.remove(key, requireNonNull(value));
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        return map.replace(key, requireNonNull(expected), requireNonNull(value));
    }

    @Override
    public @Nullable V replace(K key, V value) {
        return map.replace(key, requireNonNull(value));
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        requireNonNull(function);
        map.replaceAll((key, value) -> requireNonNull(function.apply(key, value)));
    }

    @Override
    @SuppressWarnings("unchecked") // It is a copy of this.
    public Object clone() {
        Hashtable<K, V> copy = (Hashtable<K, V>) Copies.shallow(super::clone);
        copy.map = copyOfMap();
        return copy;
    }

    Map<K, V> copyOfMap() {
        return ((Buckets<K, V>) map).copy();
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
    public boolean containsKey(Object key) {
        return map.containsKey(key);
    }

    @Override
    public @Nullable V get(Object key) {
        return map.get(key);
    }

    @Override
    public @Nullable V remove(Object key) {
        return map.remove(key);
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public Set<K> keySet() {
        return map.keySet();
    }

    @Override
    public Collection<V> values() {
        return map.values();
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return map.entrySet();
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
}
