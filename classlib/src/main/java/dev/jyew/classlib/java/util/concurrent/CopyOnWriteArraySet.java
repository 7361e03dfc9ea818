package dev.jyew.classlib.java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

public class CopyOnWriteArraySet<E> extends AbstractSet<E> implements Serializable {
    private final CopyOnWriteArrayList<E> items = new CopyOnWriteArrayList<>();

    public CopyOnWriteArraySet() {}

    public CopyOnWriteArraySet(Collection<? extends E> source) {
        items.addAllAbsent(source);
    }

    @Override
    public boolean add(E item) {
        return items.addIfAbsent(item);
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public Iterator<E> iterator() {
        return items.iterator();
    }

    @Override
    public boolean remove(@Nullable Object item) {
        return items.remove(item);
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return items.removeIf(filter);
    }

    @Override
    public void clear() {
        items.clear();
    }
}
