package dev.jyew.classlib.java.util.concurrent;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.java.util.Iterators;
import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** What the concurrent queues share: linked items, up to a capacity, whose iterators go on when the queue changes. */
abstract class LinkedItems<E> extends AbstractQueue<E> implements Serializable {
    /**
     * The item is null in the sentinel and in a removed link. A removed link keeps its neighbours, so an iterator can
     * go on from it.
     */
    private static final class Link<E> {
        @Nullable
        E item;

        Link<E> earlier = this;
        Link<E> later = this;
    }

    private final Link<E> head = new Link<>();
    private final int capacity;
    private int size;

    LinkedItems(int capacity) {
        if (capacity <= 0) {
            throw new IllegalArgumentException();
        }
        this.capacity = capacity;
    }

    final boolean insert(E item, boolean atEnd) {
        Link<E> link = new Link<>();
        link.item = requireNonNull(item);
        if (size == capacity) {
            return false;
        }
        link.earlier = atEnd ? head.earlier : head;
        link.later = link.earlier.later;
        link.earlier.later = link.later.earlier = link;
        size++;
        return true;
    }

    private @Nullable E unlink(Link<E> link) {
        E item = link.item;
        if (item != null) {
            link.item = null;
            link.earlier.later = link.later;
            link.later.earlier = link.earlier;
            size--;
        }
        return item;
    }

    final @Nullable E end(boolean isLast, boolean removes) {
        Link<E> link = isLast ? head.earlier : head.later;
        return removes ? unlink(link) : link.item;
    }

    final Iterator<E> items(boolean backwards) {
        return new Iterator<>() {
            private Link<E> current = head;
            private Link<E> next = backwards ? head.earlier : head.later;
            private @Nullable E nextItem = next.item;

            @Override
            public boolean hasNext() {
                return nextItem != null;
            }

            @Override
            public E next() {
                E item = nextItem;
                if (item == null) {
                    throw new NoSuchElementException();
                }
                current = next;
                do {
                    next = backwards ? next.earlier : next.later;
                } while (next.item == null && !next.equals(head));
                nextItem = next.item;
                return item;
            }

            @Override
            public void remove() {
                Iterators.requireRemovable(!current.equals(head));
                unlink(current);
                current = head;
            }
        };
    }

    final int room() {
        return capacity - size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean offer(E item) {
        return insert(item, true);
    }

    @Override
    public @Nullable E poll() {
        return end(false, true);
    }

    @Override
    public @Nullable E peek() {
        return end(false, false);
    }

    @Override
    public Iterator<E> iterator() {
        return items(false);
    }
}
