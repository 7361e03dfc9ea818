package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** None of these spliterators splits, since a page has one thread. */
public final class Spliterators {
    private Spliterators() {}

    public abstract static class AbstractSpliterator<T> implements Spliterator<T> {
        private final long size;
        private final int characteristics;

        protected AbstractSpliterator(long size, int characteristics) {
            this.size = size;
            this.characteristics = (characteristics & SIZED) == 0 ? characteristics : characteristics | SUBSIZED;
        }

        @Override
        public @Nullable Spliterator<T> trySplit() {
            return null;
        }

        @Override
        public long estimateSize() {
            return size;
        }

        @Override
        public int characteristics() {
            return characteristics;
        }
    }

    private static <T> Spliterator<T> over(
            Supplier<Iterator<? extends T>> iterator, LongSupplier size, int characteristics) {
        return new AbstractSpliterator<>(0, characteristics) {
            private @Nullable Iterator<? extends T> items;

            @Override
            public boolean tryAdvance(Consumer<? super T> action) {
                requireNonNull(action);
                if (items == null) {
                    items = iterator.get();
                }
                boolean more = items.hasNext();
                if (more) {
                    action.accept(items.next());
                }
                return more;
            }

            @Override
            public long estimateSize() {
                return size.getAsLong();
            }
        };
    }

    private static int sized(int characteristics) {
        return (characteristics & Spliterator.CONCURRENT) == 0 ? characteristics | Spliterator.SIZED : characteristics;
    }

    public static <T> Spliterator<T> spliterator(Iterator<? extends T> items, long size, int characteristics) {
        requireNonNull(items);
        return over(() -> items, () -> size, sized(characteristics));
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> items, int characteristics) {
        requireNonNull(items);
        return over(() -> items, () -> Long.MAX_VALUE, characteristics & ~(Spliterator.SIZED | Spliterator.SUBSIZED));
    }

    @SuppressWarnings("unchecked") // The caller vouches for the array.
    public static <T> Spliterator<T> spliterator(Object[] items, int from, int to, int characteristics) {
        return spliterator(Arrays.stream((T[]) items, from, to).iterator(), to - from, characteristics);
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> spliterator) {
        return StreamSupport.stream(spliterator, false).<T>map(item -> item).iterator();
    }

    public static <T> Spliterator<T> spliterator(Collection<? extends T> items, int characteristics) {
        return over(items::iterator, items::size, sized(characteristics));
    }

    public static <T> Spliterator<T> spliterator(Object[] items, int characteristics) {
        return spliterator(items, 0, items.length, characteristics);
    }

    public static <T> Spliterator<T> emptySpliterator() {
        return spliterator(new Object[0], 0);
    }

    public static Spliterator.OfInt emptyIntSpliterator() {
        return spliterator(new int[0], 0);
    }

    public static Spliterator.OfInt spliterator(int[] items, int characteristics) {
        return spliterator(items, 0, items.length, characteristics);
    }

    public static Spliterator.OfInt spliterator(int[] items, int from, int to, int characteristics) {
        return spliterator(Arrays.stream(items, from, to).iterator(), to - from, characteristics);
    }

    public static Spliterator.OfInt spliterator(PrimitiveIterator.OfInt items, long size, int characteristics) {
        return new UnboxingSpliterator.OfInts(spliterator((Iterator<Integer>) items, size, characteristics));
    }

    public static Spliterator.OfInt spliteratorUnknownSize(PrimitiveIterator.OfInt items, int characteristics) {
        return new UnboxingSpliterator.OfInts(spliteratorUnknownSize((Iterator<Integer>) items, characteristics));
    }

    public static PrimitiveIterator.OfInt iterator(Spliterator.OfInt spliterator) {
        Iterator<Integer> boxes = iterator((Spliterator<Integer>) spliterator);
        return new PrimitiveIterator.OfInt() {

            @Override
            public boolean hasNext() {
                return boxes.hasNext();
            }

            @Override
            public int nextInt() {
                return boxes.next();
            }
        };
    }

    public static Spliterator.OfLong emptyLongSpliterator() {
        return spliterator(new long[0], 0);
    }

    public static Spliterator.OfLong spliterator(long[] items, int characteristics) {
        return spliterator(items, 0, items.length, characteristics);
    }

    public static Spliterator.OfLong spliterator(long[] items, int from, int to, int characteristics) {
        return spliterator(Arrays.stream(items, from, to).iterator(), to - from, characteristics);
    }

    public static Spliterator.OfLong spliterator(PrimitiveIterator.OfLong items, long size, int characteristics) {
        return new UnboxingSpliterator.OfLongs(spliterator((Iterator<Long>) items, size, characteristics));
    }

    public static Spliterator.OfLong spliteratorUnknownSize(PrimitiveIterator.OfLong items, int characteristics) {
        return new UnboxingSpliterator.OfLongs(spliteratorUnknownSize((Iterator<Long>) items, characteristics));
    }

    public static PrimitiveIterator.OfLong iterator(Spliterator.OfLong spliterator) {
        Iterator<Long> boxes = iterator((Spliterator<Long>) spliterator);
        return new PrimitiveIterator.OfLong() {

            @Override
            public boolean hasNext() {
                return boxes.hasNext();
            }

            @Override
            public long nextLong() {
                return boxes.next();
            }
        };
    }

    public static Spliterator.OfDouble emptyDoubleSpliterator() {
        return spliterator(new double[0], 0);
    }

    public static Spliterator.OfDouble spliterator(double[] items, int characteristics) {
        return spliterator(items, 0, items.length, characteristics);
    }

    public static Spliterator.OfDouble spliterator(double[] items, int from, int to, int characteristics) {
        return spliterator(Arrays.stream(items, from, to).iterator(), to - from, characteristics);
    }

    public static Spliterator.OfDouble spliterator(PrimitiveIterator.OfDouble items, long size, int characteristics) {
        return new UnboxingSpliterator.OfDoubles(spliterator((Iterator<Double>) items, size, characteristics));
    }

    public static Spliterator.OfDouble spliteratorUnknownSize(PrimitiveIterator.OfDouble items, int characteristics) {
        return new UnboxingSpliterator.OfDoubles(spliteratorUnknownSize((Iterator<Double>) items, characteristics));
    }

    public static PrimitiveIterator.OfDouble iterator(Spliterator.OfDouble spliterator) {
        Iterator<Double> boxes = iterator((Spliterator<Double>) spliterator);
        return new PrimitiveIterator.OfDouble() {

            @Override
            public boolean hasNext() {
                return boxes.hasNext();
            }

            @Override
            public double nextDouble() {
                return boxes.next();
            }
        };
    }
}
