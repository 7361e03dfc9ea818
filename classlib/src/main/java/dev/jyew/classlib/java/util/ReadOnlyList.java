package dev.jyew.classlib.java.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A view of a list that refuses every change. */
class ReadOnlyList<E> extends ReadOnlyCollection<E> implements List<E> {
    private final List<? extends E> list;

    private ReadOnlyList(List<? extends E> list) {
        super(list);
        this.list = list;
    }

    static <E> List<E> over(List<? extends E> list) {
        return list instanceof RandomAccess ? new Indexed<>(list) : new ReadOnlyList<>(list);
    }

    private static final class Indexed<E> extends ReadOnlyList<E> implements RandomAccess {
        Indexed(List<? extends E> list) {
            super(list);
        }
    }

    @Override
    public E get(int index) {
        return list.get(index);
    }

    @Override
    public int indexOf(@Nullable Object item) {
        return list.indexOf(item);
    }

    @Override
    public int lastIndexOf(@Nullable Object item) {
        return list.lastIndexOf(item);
    }

    @Override
    public List<E> subList(int from, int to) {
        return over(list.subList(from, to));
    }

    @Override
    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return new ImmutableList<E>(toArray(), true).listIterator(index);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return list.equals(other);
    }

    @Override
    public int hashCode() {
        return list.hashCode();
    }

    @Override
    public E set(int index, E item) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void add(int index, E item) {
        throw new UnsupportedOperationException();
    }

    @Override
    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> added) {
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
}
