package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Bounds;
import dev.jyew.classlib.Operators;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What {@link List#of} and its kin give. */
public final class ImmutableList<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private static final ImmutableList<?> EMPTY = new ImmutableList<>(new Object[0], false);

    private final Object[] items;
    private final boolean allowsNull;

    /** Takes ownership of the array, without a copy. */
    public ImmutableList(Object[] items, boolean allowsNull) {
        this.items = items;
        this.allowsNull = allowsNull;
    }

    /** Takes ownership of the array, and rejects null items. */
    @SuppressWarnings("unchecked") // An empty list holds any type.
    static <E> List<E> holding(Object... items) {
        for (Object item : items) {
            requireNonNull(item);
        }
        return items.length == 0 ? (List<E>) EMPTY : new ImmutableList<>(items, false);
    }

    @SuppressWarnings("unchecked") // Nothing can be added to it.
    static <E> List<E> copyOf(Collection<? extends E> source) {
        return source instanceof ImmutableList<?> list && !list.allowsNull ? (List<E>) list : holding(source.toArray());
    }

    @Override
    public int size() {
        return items.length;
    }

    /**
     * As on the JVM, a list of one or two items throws IndexOutOfBoundsException, and any other
     * ArrayIndexOutOfBoundsException.
     */
    @Override
    @SuppressWarnings("unchecked") // The array holds only items.
    public E get(int index) {
        boolean isSmall = !allowsNull && (items.length == 1 || items.length == 2);
        return (E) items[isSmall ? Objects.checkIndex(index, items.length) : Operators.arrayIndex(index, items.length)];
    }

    @Override
    public boolean contains(@Nullable Object wanted) {
        return indexOf(wanted) >= 0;
    }

    @Override
    public int indexOf(@Nullable Object wanted) {
        return super.indexOf(allowsNull ? wanted : requireNonNull(wanted));
    }

    @Override
    public int lastIndexOf(@Nullable Object wanted) {
        return super.lastIndexOf(allowsNull ? wanted : requireNonNull(wanted));
    }

    @Override
    public List<E> subList(int from, int to) {
        return new ImmutableList<>(super.subList(from, to).toArray(), allowsNull);
    }

    @Override
    public Iterator<E> iterator() {
        return new FixedCursor(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        Bounds.checkPosition(index, size());
        return new FixedCursor(index);
    }

    private final class FixedCursor extends Cursor {
        FixedCursor(int start) {
            super(start);
        }

        @Override
        public void remove() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void set(E item) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    public boolean remove(@Nullable Object item) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addAll(Collection<? extends E> added) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> added) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeAll(Collection<?> removed) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean retainAll(Collection<?> kept) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void sort(@Nullable Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }

    @SuppressWarnings("MissingOverride") // It overrides only from Java 21.
    public E removeFirst() {
        throw new UnsupportedOperationException();
    }

    @SuppressWarnings("MissingOverride") // It overrides only from Java 21.
    public E removeLast() {
        throw new UnsupportedOperationException();
    }
}
