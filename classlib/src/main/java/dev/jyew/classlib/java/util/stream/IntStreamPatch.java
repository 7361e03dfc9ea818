package dev.jyew.classlib.java.util.stream;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

interface IntStreamPatch extends IntStream {
    @Override
    default IntStream parallel() {
        return this;
    }

    @Override
    default IntStream sequential() {
        return this;
    }

    @Override
    default IntStream mapMulti(IntMapMultiConsumer mapper) {
        requireNonNull(mapper);
        return flatMap(value -> {
            Builder results = builder();
            mapper.accept(value, results);
            return results.build();
        });
    }

    static IntStream empty() {
        return of(new int[0]);
    }

    static IntStream of(int value) {
        return of(new int[] {value});
    }

    static IntStream of(int[] values) {
        return Arrays.stream(values);
    }

    static IntStream iterate(int seed, IntUnaryOperator next) {
        return iterate(seed, value -> true, next);
    }

    static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator next) {
        return new BoxedIntStream(ObjectStream.<Integer>iterate(seed, hasNext::test, next::applyAsInt));
    }

    static IntStream generate(IntSupplier supplier) {
        return new BoxedIntStream(ObjectStream.generate(supplier::getAsInt));
    }

    static IntStream concat(IntStream first, IntStream second) {
        return new BoxedIntStream(ObjectStream.concat(first, second));
    }

    static IntStream range(int from, int to) {
        return from < to ? rangeClosed(from, to - 1) : rangeClosed(1, 0);
    }

    static IntStream rangeClosed(int first, int last) {
        int[] next = {first};
        boolean[] isDone = {first > last};
        Source<Integer> numbers = action -> {
            boolean more = !isDone[0];
            isDone[0] = next[0] == last;
            return more && ObjectStream.emit(action, next[0]++);
        };
        return new BoxedIntStream(ObjectStream.from(numbers, () -> first > last ? 0 : (long) last - first + 1));
    }

    static Builder builder() {
        StreamBuilder<Integer> boxes = new StreamBuilder<>();
        return new Builder() {

            @Override
            public void accept(int value) {
                boxes.accept(value);
            }

            @Override
            public IntStream build() {
                return new BoxedIntStream(boxes.build());
            }
        };
    }

    @Override
    default IntStream takeWhile(IntPredicate test) {
        return StreamSupport.intStream(spliterator(), isParallel())
                .takeWhile(test)
                .onClose(this::close);
    }

    @Override
    default IntStream dropWhile(IntPredicate test) {
        return StreamSupport.intStream(spliterator(), isParallel())
                .dropWhile(test)
                .onClose(this::close);
    }
}
