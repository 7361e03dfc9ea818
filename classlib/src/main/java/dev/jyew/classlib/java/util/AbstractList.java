package dev.jyew.classlib.java.util;

import dev.jyew.classlib.Bounds;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    protected transient int modCount;

    protected AbstractList() {}

    @Override
    public boolean add(E item) {
        add(size(), item);
        return true;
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
    public int indexOf(@Nullable Object wanted) {
        for (ListIterator<E> items = listIterator(); items.hasNext(); ) {
            if (Objects.equals(wanted, items.next())) {
                return items.previousIndex();
            }
        }
        return -1;
    }

    @Override
    public int lastIndexOf(@Nullable Object wanted) {
        for (ListIterator<E> items = listIterator(size()); items.hasPrevious(); ) {
            if (Objects.equals(wanted, items.previous())) {
                return items.nextIndex();
            }
        }
        return -1;
    }

    @Override
    public void clear() {
        removeRange(0, size());
    }

    protected void removeRange(int from, int to) {
        ListIterator<E> items = listIterator(from);
        for (int i = from; i < to; i++) {
            Iterators.removeNext(items);
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The array is the collection's.
    public boolean addAll(int index, Collection<? extends E> items) {
        Bounds.checkPosition(index, size());
        Object[] added = items.toArray();
        for (int i = 0; i < added.length; i++) {
            add(index + i, (E) added[i]);
        }
        return added.length > 0;
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor(0);
    }

    @Override
    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        Bounds.checkPosition(index, size());
        return new Cursor(index);
    }

    @Override
    public List<E> subList(int from, int to) {
        if (from < 0 || to > size()) {
            throw new IndexOutOfBoundsException(from < 0 ? "fromIndex = " + from : "toIndex = " + to);
        }
        Bounds.checkArrayRange(from, to, to);
        return this instanceof RandomAccess ? new SubList.Indexed<>(this, from, to) : new SubList<>(this, from, to);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof List<?> list)) {
            return false;
        }
        Iterator<?> theirs = list.iterator();
        for (E item : this) {
            if (!theirs.hasNext() || !Objects.equals(item, theirs.next())) {
                return false;
            }
        }
        return !theirs.hasNext();
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (E item : this) {
            hash = 31 * hash + Objects.hashCode(item);
        }
        return hash;
    }

    class Cursor implements ListIterator<E> {
        private int next;
        private int current = -1;
        private int expected = modCount;

        Cursor(int start) {
            next = start;
        }

        @Override
        public boolean hasNext() {
            return next != size();
        }

        @Override
        public boolean hasPrevious() {
            return next != 0;
        }

        @Override
        public E next() {
            E item = moveTo(next);
            next++;
            return item;
        }

        @Override
        public E previous() {
            E item = moveTo(next - 1);
            next--;
            return item;
        }

        private E moveTo(int index) {
            Iterators.requireUnchanged(expected, modCount);
            if (index < 0 || index >= size()) {
                throw new NoSuchElementException();
            }
            current = index;
            return get(index);
        }

        @Override
        public int nextIndex() {
            return next;
        }

        @Override
        public int previousIndex() {
            return next - 1;
        }

        @Override
        public void remove() {
            Iterators.requireRemovable(current >= 0);
            Iterators.requireUnchanged(expected, modCount);
            AbstractList.this.remove(current);
            next = current;
            current = -1;
            expected = modCount;
        }

        @Override
        public void set(E item) {
            Iterators.requireRemovable(current >= 0);
            Iterators.requireUnchanged(expected, modCount);
            AbstractList.this.set(current, item);
            expected = modCount;
        }

        @Override
        public void add(E item) {
            Iterators.requireUnchanged(expected, modCount);
            AbstractList.this.add(next, item);
            next++;
            current = -1;
            expected = modCount;
        }
    }
}
