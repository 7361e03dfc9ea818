package dev.jyew.classlib.java.util.stream;

import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

public final class StreamSupport {
    private StreamSupport() {}

    public static <T> Stream<T> stream(Spliterator<T> spliterator, boolean parallel) {
        return over(spliterator, parallel);
    }

    private static <T> ObjectStream<T> over(Spliterator<T> spliterator, boolean parallel) {
        requireNonNull(spliterator);
        return ObjectStream.of(() -> spliterator, parallel);
    }

    public static <T> Stream<T> stream(
            Supplier<? extends Spliterator<T>> supplier, int characteristics, boolean parallel) {
        return ObjectStream.of(supplier, parallel);
    }

    public static IntStream intStream(Spliterator.OfInt spliterator, boolean parallel) {
        return new BoxedIntStream(over(spliterator, parallel));
    }

    public static IntStream intStream(
            Supplier<? extends Spliterator.OfInt> supplier, int characteristics, boolean parallel) {
        return new BoxedIntStream(ObjectStream.of(supplier, parallel));
    }

    public static LongStream longStream(Spliterator.OfLong spliterator, boolean parallel) {
        return new BoxedLongStream(over(spliterator, parallel));
    }

    public static LongStream longStream(
            Supplier<? extends Spliterator.OfLong> supplier, int characteristics, boolean parallel) {
        return new BoxedLongStream(ObjectStream.of(supplier, parallel));
    }

    public static DoubleStream doubleStream(Spliterator.OfDouble spliterator, boolean parallel) {
        return new BoxedDoubleStream(over(spliterator, parallel));
    }

    public static DoubleStream doubleStream(
            Supplier<? extends Spliterator.OfDouble> supplier, int characteristics, boolean parallel) {
        return new BoxedDoubleStream(ObjectStream.of(supplier, parallel));
    }
}
