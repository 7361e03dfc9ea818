package dev.jyew.classlib.java.util.concurrent;

import dev.jyew.classlib.java.util.NavigableKeys;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

public class ConcurrentSkipListSet<E> extends NavigableKeys<E, Boolean> implements Cloneable, Serializable {
    public ConcurrentSkipListSet() {
        super(new ConcurrentSkipListMap<>(), true);
    }

    public ConcurrentSkipListSet(@Nullable Comparator<? super E> order) {
        super(new ConcurrentSkipListMap<>(order), true);
    }

    public ConcurrentSkipListSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public ConcurrentSkipListSet(SortedSet<E> source) {
        this(source.comparator());
        addAll(source);
    }

    @Override
    public ConcurrentSkipListSet<E> clone() {
        return new ConcurrentSkipListSet<>(this);
    }
}
