package dev.jyew.classlib.java.util;

import dev.jyew.classlib.Bounds;
import java.util.Collection;
import java.util.Objects;
import java.util.RandomAccess;

/** A view of part of a list. It fails once that list has been changed in another way. */
class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> parent;
    private final int offset;
    private int size;

    SubList(AbstractList<E> parent, int from, int to) {
        this.parent = parent;
        offset = from;
        size = to - from;
        modCount = parent.modCount;
    }

    static final class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(AbstractList<E> parent, int from, int to) {
            super(parent, from, to);
        }
    }

    @Override
    public int size() {
        requireUnchanged();
        return size;
    }

    private void requireUnchanged() {
        Iterators.requireUnchanged(modCount, parent.modCount);
        if (parent instanceof SubList<E> view) {
            view.requireUnchanged();
        }
    }

    @Override
    public E get(int index) {
        return parent.get(inParent(index));
    }

    @Override
    public E set(int index, E item) {
        return parent.set(inParent(index), item);
    }

    private int inParent(int index) {
        return offset + Objects.checkIndex(index, size());
    }

    @Override
    public void add(int index, E item) {
        Bounds.checkPosition(index, size());
        parent.add(offset + index, item);
        resized(1);
    }

    @Override
    public boolean addAll(Collection<? extends E> items) {
        return addAll(size(), items);
    }

    @Override
    public E remove(int index) {
        E removed = parent.remove(inParent(index));
        resized(-1);
        return removed;
    }

    @Override
    protected void removeRange(int from, int to) {
        parent.removeRange(offset + from, offset + to);
        resized(from - to);
    }

    private void resized(int change) {
        size += change;
        modCount = parent.modCount;
    }
}
