package dev.jyew.classlib.java.util.concurrent;

import java.util.Collection;

public class LinkedBlockingQueue<E> extends LinkedItems<E> implements NeverWaits<E> {
    public LinkedBlockingQueue() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingQueue(int capacity) {
        super(capacity);
    }

    public LinkedBlockingQueue(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    @Override
    public int remainingCapacity() {
        return room();
    }
}
