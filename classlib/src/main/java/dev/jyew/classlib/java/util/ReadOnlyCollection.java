package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A view of a collection that refuses every change. */
class ReadOnlyCollection<E> extends AbstractCollection<E> implements Serializable {
    final Collection<? extends E> items;

    ReadOnlyCollection(Collection<? extends E> items) {
        this.items = requireNonNull(items);
    }

    @Override
    public Iterator<E> iterator() {
        return Iterators.readOnly(items.iterator());
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return items.contains(item);
    }

    @Override
    public String toString() {
        return items.toString();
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
    public void clear() {
        throw new UnsupportedOperationException();
    }

    static final class Sequenced<E> extends ReadOnlyCollection<E> implements SequencedCollection<E> {
        Sequenced(SequencedCollection<? extends E> items) {
            super(items);
        }

        @Override
        public SequencedCollection<E> reversed() {
            return new Sequenced<>(((SequencedCollection<? extends E>) items).reversed());
        }
    }
}
