package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("unchecked") // The arrays hold only items.
interface ListPatch<E> extends List<E> {

    static <E> List<E> of() {
        return ImmutableList.holding();
    }

    static <E> List<E> of(E e1) {
        return ImmutableList.holding(new Object[] {e1});
    }

    static <E> List<E> of(E e1, E e2) {
        return ImmutableList.holding(e1, e2);
    }

    static <E> List<E> of(E e1, E e2, E e3) {
        return ImmutableList.holding(e1, e2, e3);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4) {
        return ImmutableList.holding(e1, e2, e3, e4);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5) {
        return ImmutableList.holding(e1, e2, e3, e4, e5);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
        return ImmutableList.holding(e1, e2, e3, e4, e5, e6);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return ImmutableList.holding(e1, e2, e3, e4, e5, e6, e7);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return ImmutableList.holding(e1, e2, e3, e4, e5, e6, e7, e8);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return ImmutableList.holding(e1, e2, e3, e4, e5, e6, e7, e8, e9);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return ImmutableList.holding(e1, e2, e3, e4, e5, e6, e7, e8, e9, e10);
    }

    static <E> List<E> of(E[] items) {
        return ImmutableList.holding(Arrays.asList(items).toArray());
    }

    static <E> List<E> copyOf(Collection<? extends E> items) {
        return ImmutableList.copyOf(items);
    }

    @Override
    default void sort(@Nullable Comparator<? super E> order) {
        Object[] sorted = toArray();
        Arrays.sort((E[]) sorted, order);
        ListIterator<E> places = listIterator();
        for (Object item : sorted) {
            places.next();
            places.set((E) item);
        }
    }

    @Override
    default void replaceAll(UnaryOperator<E> operator) {
        requireNonNull(operator);
        for (ListIterator<E> items = listIterator(); items.hasNext(); ) {
            items.set(operator.apply(items.next()));
        }
    }
}
