package dev.jyew.classlib.java.util.concurrent;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.java.util.RangeMap;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

public class ConcurrentSkipListMap<K, V> extends RangeMap<K, V>
        implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
    public ConcurrentSkipListMap() {
        super(null);
    }

    public ConcurrentSkipListMap(@Nullable Comparator<? super K> order) {
        super(order);
    }

    public ConcurrentSkipListMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    public ConcurrentSkipListMap(SortedMap<K, ? extends V> source) {
        this(source.comparator());
        putAll(source);
    }

    @Override
    protected RangeMap<K, V> newView() {
        return new ConcurrentSkipListMap<>();
    }

    @Override
    protected boolean isConcurrent() {
        return true;
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        requireNonNull(value);
        return super.replace(key, requireNonNull(expected), value);
    }

    @Override
    public @Nullable V put(K key, V value) {
        return super.put(requireNonNull(key), requireNonNull(value));
    }

    @Override
    public @Nullable V putIfAbsent(K key, V value) {
        return super.putIfAbsent(key, requireNonNull(value));
    }

    @Override
    public @Nullable V replace(K key, V value) {
        return super.replace(key, requireNonNull(value));
    }

    @Override
    public boolean containsValue(Object value) {
        return super.containsValue(requireNonNull(value));
    }

    @Override
    public NavigableSet<K> keySet() {
        return navigableKeySet();
    }

    @Override
    public ConcurrentSkipListMap<K, V> clone() {
        return new ConcurrentSkipListMap<>(this);
    }

    @Override
    public ConcurrentNavigableMap<K, V> subMap(K from, boolean withFrom, K to, boolean withTo) {
        return (ConcurrentNavigableMap<K, V>) super.subMap(from, withFrom, to, withTo);
    }

    @Override
    public ConcurrentNavigableMap<K, V> headMap(K to, boolean withTo) {
        return (ConcurrentNavigableMap<K, V>) super.headMap(to, withTo);
    }

    @Override
    public ConcurrentNavigableMap<K, V> tailMap(K from, boolean withFrom) {
        return (ConcurrentNavigableMap<K, V>) super.tailMap(from, withFrom);
    }

    @Override
    public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
        return (ConcurrentNavigableMap<K, V>) super.subMap(from, to);
    }

    @Override
    public ConcurrentNavigableMap<K, V> headMap(K to) {
        return (ConcurrentNavigableMap<K, V>) super.headMap(to);
    }

    @Override
    public ConcurrentNavigableMap<K, V> tailMap(K from) {
        return (ConcurrentNavigableMap<K, V>) super.tailMap(from);
    }

    @Override
    public ConcurrentNavigableMap<K, V> descendingMap() {
        return (ConcurrentNavigableMap<K, V>) super.descendingMap();
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        requireNonNull(function);
        forEach((key, value) -> put(key, function.apply(key, value)));
    }
}
