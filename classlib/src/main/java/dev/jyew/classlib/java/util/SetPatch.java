package dev.jyew.classlib.java.util;

import java.util.Collection;
import java.util.Set;

interface SetPatch {

    static <E> Set<E> of() {
        return ReadOnlySet.Immutable.holding(false);
    }

    static <E> Set<E> of(E e1) {
        return ReadOnlySet.Immutable.holding(false, new Object[] {e1});
    }

    static <E> Set<E> of(E e1, E e2) {
        return ReadOnlySet.Immutable.holding(false, e1, e2);
    }

    static <E> Set<E> of(E e1, E e2, E e3) {
        return ReadOnlySet.Immutable.holding(false, e1, e2, e3);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4) {
        return ReadOnlySet.Immutable.holding(false, e1, e2, e3, e4);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5) {
        return ReadOnlySet.Immutable.holding(false, e1, e2, e3, e4, e5);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
        return ReadOnlySet.Immutable.holding(false, e1, e2, e3, e4, e5, e6);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return ReadOnlySet.Immutable.holding(false, e1, e2, e3, e4, e5, e6, e7);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return ReadOnlySet.Immutable.holding(false, e1, e2, e3, e4, e5, e6, e7, e8);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return ReadOnlySet.Immutable.holding(false, e1, e2, e3, e4, e5, e6, e7, e8, e9);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return ReadOnlySet.Immutable.holding(false, e1, e2, e3, e4, e5, e6, e7, e8, e9, e10);
    }

    static <E> Set<E> of(E[] items) {
        return ReadOnlySet.Immutable.holding(false, items);
    }

    static <E> Set<E> copyOf(Collection<E> items) {
        return items instanceof ReadOnlySet.Immutable<E> set
                ? set
                : ReadOnlySet.Immutable.holding(true, items.toArray());
    }
}
