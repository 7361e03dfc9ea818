package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.SortedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A binary heap in a list. Its order of iteration is that of the list, as on the JVM. */
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private final ArrayList<E> heap = new ArrayList<>();
    private final @Nullable Comparator<? super E> order;

    public PriorityQueue() {
        this(1, null);
    }

    public PriorityQueue(int capacity) {
        this(capacity, null);
    }

    public PriorityQueue(@Nullable Comparator<? super E> order) {
        this(1, order);
    }

    public PriorityQueue(int capacity, @Nullable Comparator<? super E> order) {
        if (capacity < 1) {
            throw new IllegalArgumentException();
        }
        this.order = order;
    }

    @SuppressWarnings("unchecked") // The source's comparator takes its items.
    public PriorityQueue(Collection<? extends E> source) {
        order = (Comparator<? super E>)
                (source instanceof SortedSet<?> set
                        ? set.comparator()
                        : source instanceof PriorityQueue<?> queue ? queue.order : null);
        source.forEach(item -> heap.add(requireNonNull(item)));
        restoreOrder();
    }

    public PriorityQueue(PriorityQueue<? extends E> source) {
        this((Collection<? extends E>) source);
    }

    public PriorityQueue(SortedSet<? extends E> source) {
        this((Collection<? extends E>) source);
    }

    public @Nullable Comparator<? super E> comparator() {
        return order;
    }

    @SuppressWarnings("unchecked") // An item of the wrong type fails here, as the class says.
    private int compare(E first, E second) {
        return order == null ? ((Comparable<E>) first).compareTo(second) : order.compare(first, second);
    }

    /** Puts an item at an index or above it, and returns where. */
    private int siftUp(int index, E item) {
        int at = index;
        for (; at > 0 && compare(item, heap.get((at - 1) / 2)) < 0; at = (at - 1) / 2) {
            heap.set(at, heap.get((at - 1) / 2));
        }
        heap.set(at, item);
        return at;
    }

    /** Puts an item at an index or below it, and returns where. */
    private int siftDown(int index, E item) {
        int at = index;
        for (int child; (child = 2 * at + 1) < size(); at = child) {
            child += child + 1 < size() && compare(heap.get(child), heap.get(child + 1)) > 0 ? 1 : 0;
            if (compare(item, heap.get(child)) <= 0) {
                break;
            }
            heap.set(at, heap.get(child));
        }
        heap.set(at, item);
        return at;
    }

    private void restoreOrder() {
        for (int i = size() / 2 - 1; i >= 0; i--) {
            siftDown(i, heap.get(i));
        }
    }

    @Override
    public boolean offer(E item) {
        // An item that cannot be compared must fail before the heap has changed.
        if (order == null || !isEmpty()) {
            compare(requireNonNull(item), isEmpty() ? item : heap.get((size() - 1) / 2));
        }
        heap.add(requireNonNull(item));
        siftUp(size() - 1, item);
        return true;
    }

    @Override
    public @Nullable E peek() {
        return isEmpty() ? null : heap.get(0);
    }

    @Override
    public @Nullable E poll() {
        E least = peek();
        if (least != null) {
            removeAt(0);
        }
        return least;
    }

    /**
     * Fills the gap with the last item. Returns that item if it has moved to before the index, where an iterator would
     * miss it, or else null.
     */
    private @Nullable E removeAt(int index) {
        E last = heap.remove(size() - 1);
        return index < size() && siftDown(index, last) == index && siftUp(index, last) < index ? last : null;
    }

    @Override
    public boolean remove(@Nullable Object item) {
        int index = heap.indexOf(item);
        if (index >= 0) {
            removeAt(index);
        }
        return index >= 0;
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        boolean removed = heap.removeIf(filter);
        restoreOrder();
        return removed;
    }

    @Override
    public int size() {
        return heap.size();
    }

    @Override
    public void clear() {
        heap.clear();
    }

    @Override
    public Iterator<E> iterator() {
        return new Iterator<>() {
            /** Items that a removal has moved behind the iterator before it came to them. */
            private final ArrayList<E> passed = new ArrayList<>(0);

            private int next;
            private int expected = heap.modCount;
            private @Nullable E current;
            private boolean wasPassed;

            @Override
            public boolean hasNext() {
                return next < size() || !passed.isEmpty();
            }

            @Override
            public E next() {
                Iterators.requireUnchanged(expected, heap.modCount);
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                wasPassed = next >= size();
                current = wasPassed ? passed.remove(0) : heap.get(next++);
                return current;
            }

            @Override
            public void remove() {
                Iterators.requireUnchanged(expected, heap.modCount);
                Iterators.requireRemovable(current != null);
                E moved = removeAt(wasPassed ? heap.indexOf(current) : next - 1);
                if (!wasPassed && moved != null) {
                    passed.add(moved);
                } else if (!wasPassed) {
                    next--;
                }
                current = null;
                expected = heap.modCount;
            }
        };
    }
}
