package dev.jyew.classlib.java.util.concurrent;

import static java.util.Objects.requireNonNull;

import java.util.Collection;

public class ConcurrentLinkedDeque<E> extends LinkedDeque<E> {
    public ConcurrentLinkedDeque() {
        super(Integer.MAX_VALUE);
    }

    public ConcurrentLinkedDeque(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    @Override
    public boolean remove(Object item) {
        return removeFirstOccurrence(item);
    }

    @Override
    public boolean removeFirstOccurrence(Object item) {
        return super.removeFirstOccurrence(requireNonNull(item));
    }

    @Override
    public boolean removeLastOccurrence(Object item) {
        return super.removeLastOccurrence(requireNonNull(item));
    }
}
