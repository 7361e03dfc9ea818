package dev.jyew.classlib.java.util;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** The keys of a sorted map as a set. */
public class NavigableKeys<E, V> extends AbstractSet<E> implements NavigableSet<E> {
    protected NavigableMap<E, V> map;
    private final @Nullable V addedValue;

    /** Adding a key gives it {@code addedValue}; without one, the set refuses that. */
    public NavigableKeys(NavigableMap<E, V> map, @Nullable V addedValue) {
        this.map = map;
        this.addedValue = addedValue;
    }

    @Override
    public boolean add(E item) {
        return addedValue == null ? super.add(item) : map.put(item, addedValue) == null;
    }

    private NavigableSet<E> keysOf(NavigableMap<E, V> view) {
        return new NavigableKeys<>(view, addedValue);
    }

    private @Nullable E keyOf(Map.@Nullable Entry<E, V> entry) {
        return entry == null ? null : entry.getKey();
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
    public void clear() {
        map.clear();
    }

    @Override
    public @Nullable Comparator<? super E> comparator() {
        return map.comparator();
    }

    @Override
    public Iterator<E> iterator() {
        return new MapViews.Keys<>(map).iterator();
    }

    @Override
    public boolean remove(@Nullable Object item) {
        return new MapViews.Keys<>(map).remove(item);
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return map.containsKey(item);
    }

    @Override
    public E first() {
        return map.firstKey();
    }

    @Override
    public E last() {
        return map.lastKey();
    }

    @Override
    public @Nullable E lower(E item) {
        return map.lowerKey(item);
    }

    @Override
    public @Nullable E floor(E item) {
        return map.floorKey(item);
    }

    @Override
    public @Nullable E ceiling(E item) {
        return map.ceilingKey(item);
    }

    @Override
    public @Nullable E higher(E item) {
        return map.higherKey(item);
    }

    @Override
    public @Nullable E pollFirst() {
        return keyOf(map.pollFirstEntry());
    }

    @Override
    public @Nullable E pollLast() {
        return keyOf(map.pollLastEntry());
    }

    @Override
    public NavigableSet<E> descendingSet() {
        return keysOf(map.descendingMap());
    }

    @Override
    public Iterator<E> descendingIterator() {
        return descendingSet().iterator();
    }

    @Override
    public NavigableSet<E> subSet(E from, boolean withFrom, E to, boolean withTo) {
        return keysOf(map.subMap(from, withFrom, to, withTo));
    }

    @Override
    public NavigableSet<E> headSet(E to, boolean withTo) {
        return keysOf(map.headMap(to, withTo));
    }

    @Override
    public NavigableSet<E> tailSet(E from, boolean withFrom) {
        return keysOf(map.tailMap(from, withFrom));
    }

    @Override
    public NavigableSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    @Override
    public NavigableSet<E> headSet(E to) {
        return headSet(to, false);
    }

    @Override
    public NavigableSet<E> tailSet(E from) {
        return tailSet(from, true);
    }
}
