package dev.jyew.classlib.java.util.concurrent;

import java.util.Collection;

public class ArrayBlockingQueue<E> extends LinkedItems<E> implements NeverWaits<E> {
    public ArrayBlockingQueue(int capacity) {
        super(capacity);
    }

    public ArrayBlockingQueue(int capacity, boolean isFair) {
        this(capacity);
    }

    public ArrayBlockingQueue(int capacity, boolean isFair, Collection<? extends E> source) {
        this(capacity);
        for (E item : source) {
            if (!offer(item)) {
                throw new IllegalArgumentException("The items exceed the capacity");
            }
        }
    }

    @Override
    public int remainingCapacity() {
        return room();
    }
}
