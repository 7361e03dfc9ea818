package dev.jyew.classlib.java.util.concurrent;

import java.util.Collection;

public class LinkedBlockingDeque<E> extends LinkedDeque<E> implements NeverWaits<E> {
    public LinkedBlockingDeque() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingDeque(int capacity) {
        super(capacity);
    }

    public LinkedBlockingDeque(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    @Override
    public int remainingCapacity() {
        return room();
    }
}
