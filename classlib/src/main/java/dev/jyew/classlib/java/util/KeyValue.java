package dev.jyew.classlib.java.util;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The base of the entries that maps are made of. */
public class KeyValue<K, V> implements Map.Entry<K, V> {
    public final K key;
    public V value;

    public KeyValue(K key, V value) {
        this.key = key;
        this.value = value;
    }

    @Override
    public K getKey() {
        return key;
    }

    @Override
    public V getValue() {
        return value;
    }

    @Override
    public V setValue(V next) {
        V previous = value;
        value = next;
        return previous;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Map.Entry<?, ?> entry
                && Objects.equals(key, entry.getKey())
                && Objects.equals(value, entry.getValue());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(key) ^ Objects.hashCode(value);
    }

    @Override
    public String toString() {
        return key + "=" + value;
    }
}
