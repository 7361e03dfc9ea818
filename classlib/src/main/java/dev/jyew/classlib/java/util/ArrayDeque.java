package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    /** A circular buffer. Unused slots are null, and at least one is always unused. */
    private @Nullable Object[] items;

    private int head;
    private int size;

    public ArrayDeque() {
        this(16);
    }

    public ArrayDeque(int capacity) {
        items = new Object[Math.max(0, capacity) + 1];
    }

    public ArrayDeque(Collection<? extends E> source) {
        this(source.size());
        addAll(source);
    }

    private int slotOf(int index) {
        return (head + index + items.length) % items.length;
    }

    @SuppressWarnings("unchecked") // Only items of that type get in.
    private @Nullable E at(int slot) {
        return (E) items[slot];
    }

    private void makeRoom(E item) {
        requireNonNull(item);
        if (size + 1 == items.length) {
            items = toArray(new Object[2 * items.length]);
            head = 0;
        }
    }

    @Override
    public boolean offerFirst(E item) {
        makeRoom(item);
        head = slotOf(-1);
        items[head] = item;
        size++;
        return true;
    }

    @Override
    public boolean offerLast(E item) {
        makeRoom(item);
        items[slotOf(size++)] = item;
        return true;
    }

    private @Nullable E takeAt(int index) {
        if (size == 0) {
            return null;
        }
        E item = at(slotOf(index));
        for (int i = index; index > 0 && i < size - 1; i++) {
            items[slotOf(i)] = items[slotOf(i + 1)];
        }
        items[slotOf(index == 0 ? 0 : size - 1)] = null;
        head = slotOf(index == 0 ? 1 : 0);
        size--;
        return item;
    }

    private E present(@Nullable E item) {
        if (item == null) {
            throw new NoSuchElementException();
        }
        return item;
    }

    private Iterator<E> items(boolean isForward) {
        return new Iterator<>() {
            private int left = size;
            private int next = isForward ? 0 : size - 1;
            private int current = -1;
            private int expectedHead = head;

            @Override
            public E next() {
                if (left <= 0) {
                    throw new NoSuchElementException();
                }
                E item = at(slotOf(next));
                if (item == null || head != expectedHead) {
                    throw new ConcurrentModificationException();
                }
                left--;
                current = next;
                next += isForward ? 1 : -1;
                return item;
            }

            @Override
            public void remove() {
                Iterators.requireRemovable(current >= 0);
                takeAt(current);
                next -= isForward ? 1 : 0;
                current = -1;
                expectedHead = head;
            }

            @Override
            public boolean hasNext() {
                return left > 0;
            }
        };
    }

    @Override
    public boolean removeLastOccurrence(@Nullable Object item) {
        for (int i = size - 1; i >= 0; i--) {
            if (Objects.equals(item, at(slotOf(i)))) {
                takeAt(i);
                return true;
            }
        }
        return false;
    }

    @Override
    public void clear() {
        Arrays.fill(items, null);
        size = 0;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean add(E item) {
        return offerLast(item);
    }

    @Override
    public boolean offer(E item) {
        return offerLast(item);
    }

    @Override
    public void addFirst(E item) {
        offerFirst(item);
    }

    @Override
    public void addLast(E item) {
        offerLast(item);
    }

    @Override
    public void push(E item) {
        addFirst(item);
    }

    @Override
    public @Nullable E peekFirst() {
        return at(head);
    }

    @Override
    public @Nullable E peekLast() {
        return at(slotOf(size - 1));
    }

    @Override
    public @Nullable E peek() {
        return peekFirst();
    }

    @Override
    public @Nullable E pollFirst() {
        return takeAt(0);
    }

    @Override
    public @Nullable E pollLast() {
        return takeAt(size - 1);
    }

    @Override
    public @Nullable E poll() {
        return pollFirst();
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
    public E element() {
        return getFirst();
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
    public E remove() {
        return removeFirst();
    }

    @Override
    public E pop() {
        return removeFirst();
    }

    @Override
    public boolean removeFirstOccurrence(Object item) {
        return remove(item);
    }

    @Override
    public Iterator<E> iterator() {
        return items(true);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return items(false);
    }

    @Override
    public ArrayDeque<E> clone() {
        return new ArrayDeque<>(this);
    }
}
