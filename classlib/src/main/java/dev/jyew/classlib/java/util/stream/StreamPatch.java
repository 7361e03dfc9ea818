package dev.jyew.classlib.java.util.stream;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

interface StreamPatch<E> extends Stream<E> {

    static <T> Stream<T> empty() {
        return ObjectStream.of(List.<T>of());
    }

    static <T> Stream<T> of(T element) {
        return ObjectStream.of(1, 0, 1, index -> element);
    }

    static <T> Stream<T> ofNullable(@Nullable T element) {
        return element == null ? empty() : of(element);
    }

    static <T> Stream<T> of(T[] elements) {
        return Arrays.stream(elements);
    }

    static <T> Stream<T> iterate(T seed, UnaryOperator<T> next) {
        return ObjectStream.iterate(seed, element -> true, next);
    }

    static <T> Stream<T> iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next) {
        return ObjectStream.iterate(seed, hasNext, next);
    }

    static <T> Stream<T> generate(Supplier<? extends T> supplier) {
        return ObjectStream.generate(supplier);
    }

    static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
        return ObjectStream.concat(first, second);
    }

    static <T> Stream.Builder<T> builder() {
        return new StreamBuilder<>();
    }

    @Override
    default Stream<E> takeWhile(Predicate<? super E> test) {
        return StreamSupport.stream(spliterator(), isParallel()).takeWhile(test).onClose(this::close);
    }

    @Override
    default Stream<E> dropWhile(Predicate<? super E> test) {
        return StreamSupport.stream(spliterator(), isParallel()).dropWhile(test).onClose(this::close);
    }
}
