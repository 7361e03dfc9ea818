package dev.jyew.classlib.java.util.concurrent;

import dev.jyew.classlib.Operators;
import dev.jyew.classlib.java.util.ImmutableList;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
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

/** An ordinary list whose iterators go through a copy. With one thread, nothing else needs the copy. */
public class CopyOnWriteArrayList<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {
    private final ArrayList<E> items = new ArrayList<>();

    public CopyOnWriteArrayList() {}

    public CopyOnWriteArrayList(Collection<? extends E> source) {
        items.addAll(source);
    }

    public CopyOnWriteArrayList(E[] source) {
        this(Arrays.asList(source));
    }

    public int addAllAbsent(Collection<? extends E> source) {
        int before = size();
        source.forEach(this::addIfAbsent);
        return size() - before;
    }

    public int indexOf(E item, int from) {
        int index = from >= size() ? -1 : items.subList(checked(from), size()).indexOf(item);
        return index < 0 ? -1 : from + index;
    }

    private int checked(int index) {
        return Operators.arrayIndex(index, size());
    }

    public boolean addIfAbsent(E item) {
        return !contains(item) && add(item);
    }

    public int lastIndexOf(E item, int from) {
        return from < 0 ? -1 : items.subList(0, checked(from) + 1).lastIndexOf(item);
    }

    @Override
    public E get(int index) {
        return items.get(checked(index));
    }

    @Override
    public E set(int index, E item) {
        return items.set(checked(index), item);
    }

    @Override
    public E remove(int index) {
        return items.remove(checked(index));
    }

    @Override
    public Iterator<E> iterator() {
        return listIterator();
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return new ImmutableList<E>(items.toArray(), true).listIterator(index);
    }

    @Override
    public Object clone() {
        return new CopyOnWriteArrayList<>(items);
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public void add(int index, E item) {
        items.add(index, item);
    }

    @Override
    public boolean remove(@Nullable Object item) {
        return items.remove(item);
    }

    @Override
    public boolean addAll(Collection<? extends E> added) {
        return items.addAll(added);
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return items.removeIf(filter);
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        items.replaceAll(operator);
    }

    @Override
    public void sort(@Nullable Comparator<? super E> order) {
        items.sort(order);
    }

    @Override
    public void clear() {
        items.clear();
    }

    @Override
    public List<E> subList(int from, int to) {
        return items.subList(Objects.checkFromToIndex(from, to, size()), to);
    }
}
