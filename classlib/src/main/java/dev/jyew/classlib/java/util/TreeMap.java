package dev.jyew.classlib.java.util;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

public class TreeMap<K, V> extends RangeMap<K, V> implements Cloneable, Serializable {
    public TreeMap() {
        super(null);
    }

    public TreeMap(@Nullable Comparator<? super K> order) {
        super(order);
    }

    public TreeMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    public TreeMap(SortedMap<K, ? extends V> source) {
        this(source.comparator());
        putAll(source);
    }

    @Override
    protected RangeMap<K, V> newView() {
        return new TreeMap<>();
    }

    @Override
    @SuppressWarnings("unchecked") // It is a copy of this.
    public Object clone() {
        TreeMap<K, V> copy = (TreeMap<K, V>) Copies.shallow(super::clone);
        copy.copyEntriesOf(this);
        return copy;
    }
}
