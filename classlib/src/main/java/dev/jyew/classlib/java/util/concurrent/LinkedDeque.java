package dev.jyew.classlib.java.util.concurrent;

import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Linked items that can be reached from both ends. */
abstract class LinkedDeque<E> extends LinkedItems<E> implements Deque<E> {
    LinkedDeque(int capacity) {
        super(capacity);
    }

    private E present(@Nullable E item) {
        if (item == null) {
            throw new NoSuchElementException();
        }
        return item;
    }

    private static void requireRoom(boolean hadRoom) {
        if (!hadRoom) {
            throw new IllegalStateException("Deque full");
        }
    }

    private boolean removeOne(@Nullable Object wanted, Iterator<E> items) {
        while (items.hasNext()) {
            if (Objects.equals(wanted, items.next())) {
                items.remove();
                return true;
            }
        }
        return false;
    }

    @Override
    public void addFirst(E item) {
        requireRoom(offerFirst(item));
    }

    @Override
    public void addLast(E item) {
        requireRoom(offerLast(item));
    }

    @Override
    public boolean offerFirst(E item) {
        return insert(item, false);
    }

    @Override
    public boolean offerLast(E item) {
        return insert(item, true);
    }

    @Override
    public E removeFirst() {
        return present(pollFirst());
    }

    @Override
    public E removeLast() {
        return present(pollLast());
    }

    @Override
    public @Nullable E pollFirst() {
        return end(false, true);
    }

    @Override
    public @Nullable E pollLast() {
        return end(true, true);
    }

    @Override
    public E getFirst() {
        return present(peekFirst());
    }

    @Override
    public E getLast() {
        return present(peekLast());
    }

    @Override
    public @Nullable E peekFirst() {
        return end(false, false);
    }

    @Override
    public @Nullable E peekLast() {
        return end(true, false);
    }

    @Override
    public boolean removeFirstOccurrence(Object item) {
        return removeOne(item, iterator());
    }

    @Override
    public boolean removeLastOccurrence(Object item) {
        return removeOne(item, descendingIterator());
    }

    @Override
    public void push(E item) {
        addFirst(item);
    }

    @Override
    public E pop() {
        return removeFirst();
    }

    @Override
    public Iterator<E> descendingIterator() {
        return items(true);
    }
}
