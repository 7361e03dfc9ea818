package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Bounds;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("unchecked") // The array holds only items.
public class ArrayList<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {
    private @Nullable Object[] items;
    private int size;

    public ArrayList() {
        this(10);
    }

    public ArrayList(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        items = new Object[capacity];
    }

    public ArrayList(Collection<? extends E> source) {
        this(0);
        insert(0, source.toArray());
    }

    public void trimToSize() {
        modCount++;
        items = toArray();
    }

    public void ensureCapacity(int capacity) {
        if (capacity > items.length) {
            Object[] larger = new Object[Math.max(capacity, items.length * 2)];
            System.arraycopy(items, 0, larger, 0, size);
            items = larger;
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    @SuppressWarnings("NullAway") // An item is null only if E allows that.
    public E get(int index) {
        return (E) items[Objects.checkIndex(index, size)];
    }

    @Override
    public E set(int index, E item) {
        E previous = get(index);
        items[index] = item;
        return previous;
    }

    @Override
    public boolean add(E item) {
        modCount++;
        ensureCapacity(size + 1);
        items[size++] = item;
        return true;
    }

    @Override
    public void add(int index, E item) {
        makeRoom(index, 1);
        items[index] = item;
    }

    private void makeRoom(int index, int count) {
        Bounds.checkPosition(index, size);
        modCount++;
        ensureCapacity(size + count);
        System.arraycopy(items, index, items, index + count, size - index);
        size += count;
    }

    @Override
    public boolean addAll(Collection<? extends E> source) {
        return insert(size, source.toArray());
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> source) {
        Bounds.checkPosition(index, size);
        return insert(index, source.toArray());
    }

    private boolean insert(int index, Object[] added) {
        makeRoom(index, added.length);
        for (int i = 0; i < added.length; i++) {
            items[index + i] = added[i];
        }
        return added.length > 0;
    }

    @Override
    public E remove(int index) {
        E removed = get(index);
        cut(index, index + 1);
        return removed;
    }

    @Override
    public boolean remove(@Nullable Object item) {
        int index = indexOf(item);
        if (index >= 0) {
            cut(index, index + 1);
        }
        return index >= 0;
    }

    @Override
    protected void removeRange(int from, int to) {
        Objects.checkFromToIndex(from, to, size);
        cut(from, to);
    }

    @Override
    public void clear() {
        cut(0, size);
    }

    private void cut(int from, int to) {
        modCount++;
        System.arraycopy(items, to, items, from, size - to);
        for (int left = to - from; left > 0; left--) {
            items[--size] = null;
        }
    }

    /** Every item is tested before any moves, so that the filter may read the list, or throw. */
    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        requireNonNull(filter);
        int expected = modCount;
        boolean[] isRemoved = new boolean[size];
        for (int i = 0; i < isRemoved.length; i++) {
            isRemoved[i] = filter.test(get(i));
            Iterators.requireUnchanged(expected, modCount);
        }
        int kept = 0;
        for (int i = 0; i < isRemoved.length; i++) {
            if (!isRemoved[i]) {
                items[kept++] = items[i];
            }
        }
        if (kept < size) {
            cut(kept, size);
        }
        return kept < isRemoved.length;
    }

    @Override
    public int indexOf(@Nullable Object wanted) {
        for (int i = 0; i < size; i++) {
            if (Objects.equals(wanted, items[i])) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public boolean contains(@Nullable Object wanted) {
        return indexOf(wanted) >= 0;
    }

    @Override
    public Object[] toArray() {
        Object[] copy = new Object[size];
        System.arraycopy(items, 0, copy, 0, size);
        return copy;
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        requireNonNull(action);
        for (int i = 0, expected = modCount; i < size; i++) {
            action.accept(get(i));
            Iterators.requireUnchanged(expected, modCount);
        }
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        super.replaceAll(operator);
        modCount++;
    }

    @Override
    public void sort(@Nullable Comparator<? super E> order) {
        Arrays.sort((E[]) items, 0, size, order);
        modCount++;
    }

    @Override
    public Object clone() {
        ArrayList<E> copy = (ArrayList<E>) Copies.shallow(super::clone);
        copy.items = toArray();
        return copy;
    }
}
