package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

interface MapPatch<K, V> extends Map<K, V> {

    static <K, V> Map<K, V> of() {
        return ReadOnlyMap.Immutable.holding();
    }

    static <K, V> Map<K, V> of(K k1, V v1) {
        return ReadOnlyMap.Immutable.holding(k1, v1);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2) {
        return ReadOnlyMap.Immutable.holding(k1, v1, k2, v2);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
        return ReadOnlyMap.Immutable.holding(k1, v1, k2, v2, k3, v3);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return ReadOnlyMap.Immutable.holding(k1, v1, k2, v2, k3, v3, k4, v4);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return ReadOnlyMap.Immutable.holding(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6) {
        return ReadOnlyMap.Immutable.holding(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6);
    }

    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7) {
        return ReadOnlyMap.Immutable.holding(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7);
    }

    static <K, V> Map<K, V> of(
            K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8, V v8) {
        return ReadOnlyMap.Immutable.holding(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8);
    }

    static <K, V> Map<K, V> of(
            K k1,
            V v1,
            K k2,
            V v2,
            K k3,
            V v3,
            K k4,
            V v4,
            K k5,
            V v5,
            K k6,
            V v6,
            K k7,
            V v7,
            K k8,
            V v8,
            K k9,
            V v9) {
        return ReadOnlyMap.Immutable.holding(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9);
    }

    static <K, V> Map<K, V> of(
            K k1,
            V v1,
            K k2,
            V v2,
            K k3,
            V v3,
            K k4,
            V v4,
            K k5,
            V v5,
            K k6,
            V v6,
            K k7,
            V v7,
            K k8,
            V v8,
            K k9,
            V v9,
            K k10,
            V v10) {
        return ReadOnlyMap.Immutable.holding(
                k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9, k10, v10);
    }

    static <K, V> Map<K, V> ofEntries(Entry<?, ?>[] entries) {
        Object[] pairs = new Object[entries.length * 2];
        for (int i = 0; i < entries.length; i++) {
            pairs[2 * i] = entries[i].getKey();
            pairs[2 * i + 1] = entries[i].getValue();
        }
        return ReadOnlyMap.Immutable.holding(pairs);
    }

    static <K, V> Map<K, V> copyOf(Map<K, V> map) {
        return map instanceof ReadOnlyMap.Immutable
                ? map
                : ofEntries(map.entrySet().toArray(new Entry<?, ?>[0]));
    }

    static <K, V> Entry<K, V> entry(K key, V value) {
        return new AbstractMap.SimpleImmutableEntry<>(requireNonNull(key), requireNonNull(value));
    }

    @Override
    default @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
        V value = get(key);
        return value != null || containsKey(key) ? value : fallback;
    }

    @Override
    default void forEach(BiConsumer<? super K, ? super V> action) {
        requireNonNull(action);
        for (Entry<K, V> entry : entrySet()) {
            action.accept(entry.getKey(), entry.getValue());
        }
    }

    @Override
    default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        requireNonNull(function);
        for (Entry<K, V> entry : entrySet()) {
            entry.setValue(function.apply(entry.getKey(), entry.getValue()));
        }
    }

    @Override
    default @Nullable V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        requireNonNull(function);
        V value = get(key);
        if (value == null && (value = function.apply(key)) != null) {
            put(key, value);
        }
        return value;
    }

    @Override
    default @Nullable V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        requireNonNull(function);
        V value = get(key);
        return value == null ? null : putOrRemove(key, function.apply(key, value));
    }

    @Override
    default @Nullable V compute(K key, BiFunction<? super K, ? super @Nullable V, ? extends V> function) {
        requireNonNull(function);
        return putOrRemove(key, function.apply(key, get(key)));
    }

    @Override
    default @Nullable V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        requireNonNull(function);
        requireNonNull(value);
        V present = get(key);
        return putOrRemove(key, present == null ? value : function.apply(present, value));
    }

    private @Nullable V putOrRemove(K key, @Nullable V value) {
        if (value != null) {
            put(key, value);
        } else if (containsKey(key)) {
            remove(key);
        }
        return value;
    }
}
