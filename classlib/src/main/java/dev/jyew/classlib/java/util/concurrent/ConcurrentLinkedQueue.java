package dev.jyew.classlib.java.util.concurrent;

import java.util.Collection;

public class ConcurrentLinkedQueue<E> extends LinkedItems<E> {
    public ConcurrentLinkedQueue() {
        super(Integer.MAX_VALUE);
    }

    public ConcurrentLinkedQueue(Collection<? extends E> source) {
        this();
        addAll(source);
    }
}
