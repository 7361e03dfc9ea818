package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** A view of a set that refuses every change. */
class ReadOnlySet<E> extends ReadOnlyCollection<E> implements Set<E> {
    ReadOnlySet(Set<? extends E> items) {
        super(items);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return items.equals(other);
    }

    @Override
    public int hashCode() {
        return items.hashCode();
    }

    /** What {@link Set#of} and its kin give. The JVM's order changes with each run; this keeps the given one. */
    static final class Immutable<E> extends ReadOnlySet<E> {
        private Immutable(Set<E> items) {
            super(items);
        }

        @SuppressWarnings("unchecked") // The array holds only items.
        static <E> Set<E> holding(boolean allowsDuplicates, Object... items) {
            Set<E> set = new LinkedHashSet<>();
            for (Object item : items) {
                if (!set.add((E) requireNonNull(item)) && !allowsDuplicates) {
                    throw new IllegalArgumentException("duplicate element: " + item);
                }
            }
            return new Immutable<>(set);
        }

        @Override
        public boolean contains(@Nullable Object item) {
            return items.contains(requireNonNull(item));
        }
    }

    static final class Sequenced<E> extends ReadOnlySet<E> implements SequencedSet<E> {
        Sequenced(SequencedSet<? extends E> items) {
            super(items);
        }

        @Override
        public SequencedSet<E> reversed() {
            return new Sequenced<>(((SequencedSet<? extends E>) items).reversed());
        }
    }

    static class Sorted<E> extends ReadOnlySet<E> implements SortedSet<E> {
        private final SortedSet<E> set;

        Sorted(SortedSet<E> set) {
            super(set);
            this.set = set;
        }

        @Override
        public @Nullable Comparator<? super E> comparator() {
            return set.comparator();
        }

        @Override
        public E first() {
            return set.first();
        }

        @Override
        public E last() {
            return set.last();
        }

        @Override
        public SortedSet<E> subSet(E from, E to) {
            return new Sorted<>(set.subSet(from, to));
        }

        @Override
        public SortedSet<E> headSet(E to) {
            return new Sorted<>(set.headSet(to));
        }

        @Override
        public SortedSet<E> tailSet(E from) {
            return new Sorted<>(set.tailSet(from));
        }
    }

    static final class Navigable<E> extends Sorted<E> implements NavigableSet<E> {
        private final NavigableSet<E> navigable;

        Navigable(NavigableSet<E> navigable) {
            super(navigable);
            this.navigable = navigable;
        }

        @Override
        public Iterator<E> descendingIterator() {
            return descendingSet().iterator();
        }

        @Override
        public @Nullable E lower(E item) {
            return navigable.lower(item);
        }

        @Override
        public @Nullable E floor(E item) {
            return navigable.floor(item);
        }

        @Override
        public @Nullable E ceiling(E item) {
            return navigable.ceiling(item);
        }

        @Override
        public @Nullable E higher(E item) {
            return navigable.higher(item);
        }

        @Override
        public NavigableSet<E> descendingSet() {
            return new Navigable<>(navigable.descendingSet());
        }

        @Override
        public NavigableSet<E> subSet(E from, boolean withFrom, E to, boolean withTo) {
            return new Navigable<>(navigable.subSet(from, withFrom, to, withTo));
        }

        @Override
        public NavigableSet<E> headSet(E to, boolean withTo) {
            return new Navigable<>(navigable.headSet(to, withTo));
        }

        @Override
        public NavigableSet<E> tailSet(E from, boolean withFrom) {
            return new Navigable<>(navigable.tailSet(from, withFrom));
        }

        @Override
        public E pollFirst() {
            throw new UnsupportedOperationException();
        }

        @Override
        public E pollLast() {
            throw new UnsupportedOperationException();
        }
    }
}
