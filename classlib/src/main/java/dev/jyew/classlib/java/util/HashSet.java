package dev.jyew.classlib.java.util;

import dev.jyew.classlib.BuildConstants;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public class HashSet<E> extends AbstractSet<E> implements Cloneable, Serializable {
    HashMap<E, Boolean> map;

    HashSet(HashMap<E, Boolean> map) {
        this.map = map;
    }

    public HashSet() {
        this(new HashMap<>());
    }

    public HashSet(int capacity) {
        this(new HashMap<>(capacity));
    }

    public HashSet(int capacity, float loadFactor) {
        this(new HashMap<>(capacity, loadFactor));
    }

    public HashSet(Collection<? extends E> source) {
        this(Math.max(
                16,
                BuildConstants.javaVersion() < 19
                        ? (int) (source.size() / 0.75f) + 1
                        : HashMap.capacityFor(source.size())));
        addAll(source);
    }

    public static <E> HashSet<E> newHashSet(int items) {
        return new HashSet<>(HashMap.capacityFor(items));
    }

    @Override
    public Iterator<E> iterator() {
        return Iterators.mapped(map.entries(), Map.Entry::getKey);
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return map.containsKey(item);
    }

    @Override
    public boolean add(E item) {
        return map.put(item, true) == null;
    }

    @Override
    public boolean remove(@Nullable Object item) {
        return map.remove(item) != null;
    }

    @Override
    @SuppressWarnings("unchecked") // They are copies of this and its map.
    public Object clone() {
        HashSet<E> copy = (HashSet<E>) Copies.shallow(super::clone);
        copy.map = (HashMap<E, Boolean>) map.clone();
        return copy;
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public void clear() {
        map.clear();
    }
}
