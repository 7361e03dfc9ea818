package dev.jyew.classlib.java.util;

import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.Function;

/** Iterators that several collections need. */
public final class Iterators {
    private Iterators() {}

    static <E> E removeNext(Iterator<E> items) {
        E item = items.next();
        items.remove();
        return item;
    }

    public static <E> Iterator<E> readOnly(Iterator<? extends E> items) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return items.hasNext();
            }

            @Override
            public E next() {
                return items.next();
            }
        };
    }

    static <A, B> Iterator<B> mapped(Iterator<A> items, Function<A, B> mapper) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return items.hasNext();
            }

            @Override
            public B next() {
                return mapper.apply(items.next());
            }

            @Override
            public void remove() {
                items.remove();
            }
        };
    }

    /** Goes through the items as they are now, whatever happens to their collection meanwhile. */
    @SuppressWarnings("unchecked") // The array is a collection's.
    public static <E> Iterator<E> snapshot(Object[] items, Consumer<E> remove) {
        return new Iterator<>() {
            private int next;
            private boolean canRemove;

            @Override
            public boolean hasNext() {
                return next < items.length;
            }

            @Override
            public E next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                canRemove = true;
                return (E) items[next++];
            }

            @Override
            public void remove() {
                requireRemovable(canRemove);
                canRemove = false;
                remove.accept((E) items[next - 1]);
            }
        };
    }

    public static void requireRemovable(boolean hasCurrentItem) {
        if (!hasCurrentItem) {
            throw new IllegalStateException();
        }
    }

    public static void requireUnchanged(int expectedModCount, int modCount) {
        if (expectedModCount != modCount) {
            throw new ConcurrentModificationException();
        }
    }
}
