package dev.jyew.classlib.java.util;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

public class TreeSet<E> extends NavigableKeys<E, Boolean> implements Cloneable, Serializable {
    public TreeSet() {
        super(new TreeMap<>(), true);
    }

    public TreeSet(@Nullable Comparator<? super E> order) {
        super(new TreeMap<>(order), true);
    }

    public TreeSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public TreeSet(SortedSet<E> source) {
        this(source.comparator());
        addAll(source);
    }

    @Override
    @SuppressWarnings("unchecked") // It is a copy of this.
    public Object clone() {
        TreeSet<E> copy = (TreeSet<E>) Copies.shallow(super::clone);
        copy.map = new TreeMap<>(map);
        return copy;
    }
}
