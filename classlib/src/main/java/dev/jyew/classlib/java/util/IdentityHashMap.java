package dev.jyew.classlib.java.util;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("ReferenceEquality") // That is its purpose.
public class IdentityHashMap<K, V> extends BucketMap<K, V> implements Cloneable, Serializable {
    public IdentityHashMap() {}

    public IdentityHashMap(int expectedSize) {
        if (expectedSize < 0) {
            throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
        }
    }

    public IdentityHashMap(Map<? extends K, ? extends V> source) {
        putAll(source);
    }

    @Override
    protected int hashOf(@Nullable Object key) {
        return System.identityHashCode(key);
    }

    @Override
    protected boolean isSameKey(@Nullable Object wanted, @Nullable Object key) {
        return wanted == key;
    }

    @Override
    protected void insert(int hash, K key, V value) {
        if (size >= table.length) {
            rehash(Math.max(16, size * 2));
        }
        link(new Node<>(hash, key, value), null);
        size++;
        modCount++;
    }

    @Override
    public boolean containsValue(@Nullable Object value) {
        for (V each : values()) {
            if (each == value) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Map<?, ?> map) || map.size() != size) {
            return false;
        }
        for (Entry<?, ?> entry : map.entrySet()) {
            Node<K, V> own = find(entry.getKey());
            if (own == null || own.value != entry.getValue()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int sum = 0;
        for (Entry<K, V> entry : entrySet()) {
            sum += hashOf(entry.getKey()) ^ hashOf(entry.getValue());
        }
        return sum;
    }

    @Override
    public Object clone() {
        return new IdentityHashMap<>(this);
    }
}
