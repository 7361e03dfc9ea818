package dev.jyew.classlib.java.util;

import java.util.Spliterator;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A spliterator of numbers, over one of their boxes. */
public abstract class UnboxingSpliterator<T> {
    final Spliterator<T> boxes;

    UnboxingSpliterator(Spliterator<T> boxes) {
        this.boxes = boxes;
    }

    public long estimateSize() {
        return boxes.estimateSize();
    }

    public int characteristics() {
        return boxes.characteristics();
    }

    public static final class OfInts extends UnboxingSpliterator<Integer> implements Spliterator.OfInt {
        public OfInts(Spliterator<Integer> boxes) {
            super(boxes);
        }

        @Override
        public boolean tryAdvance(IntConsumer action) {
            return boxes.tryAdvance(action::accept);
        }

        @Override
        public Spliterator.@Nullable OfInt trySplit() {
            return null;
        }
    }

    public static final class OfLongs extends UnboxingSpliterator<Long> implements Spliterator.OfLong {
        public OfLongs(Spliterator<Long> boxes) {
            super(boxes);
        }

        @Override
        public boolean tryAdvance(LongConsumer action) {
            return boxes.tryAdvance(action::accept);
        }

        @Override
        public Spliterator.@Nullable OfLong trySplit() {
            return null;
        }
    }

    public static final class OfDoubles extends UnboxingSpliterator<Double> implements Spliterator.OfDouble {
        public OfDoubles(Spliterator<Double> boxes) {
            super(boxes);
        }

        @Override
        public boolean tryAdvance(DoubleConsumer action) {
            return boxes.tryAdvance(action::accept);
        }

        @Override
        public Spliterator.@Nullable OfDouble trySplit() {
            return null;
        }
    }
}
