package dev.jyew.classlib.java.util.stream;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

interface LongStreamPatch extends LongStream {
    @Override
    default LongStream parallel() {
        return this;
    }

    @Override
    default LongStream sequential() {
        return this;
    }

    @Override
    default LongStream mapMulti(LongMapMultiConsumer mapper) {
        requireNonNull(mapper);
        return flatMap(value -> {
            Builder results = builder();
            mapper.accept(value, results);
            return results.build();
        });
    }

    static LongStream empty() {
        return of(new long[0]);
    }

    static LongStream of(long value) {
        return of(new long[] {value});
    }

    static LongStream of(long[] values) {
        return Arrays.stream(values);
    }

    static LongStream iterate(long seed, LongUnaryOperator next) {
        return iterate(seed, value -> true, next);
    }

    static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator next) {
        return new BoxedLongStream(ObjectStream.<Long>iterate(seed, hasNext::test, next::applyAsLong));
    }

    static LongStream generate(LongSupplier supplier) {
        return new BoxedLongStream(ObjectStream.generate(supplier::getAsLong));
    }

    static LongStream concat(LongStream first, LongStream second) {
        return new BoxedLongStream(ObjectStream.concat(first, second));
    }

    static LongStream range(long from, long to) {
        return from < to ? rangeClosed(from, to - 1) : rangeClosed(1, 0);
    }

    static LongStream rangeClosed(long first, long last) {
        long[] next = {first};
        boolean[] isDone = {first > last};
        Source<Long> numbers = action -> {
            boolean more = !isDone[0];
            isDone[0] = next[0] == last;
            return more && ObjectStream.emit(action, next[0]++);
        };
        return new BoxedLongStream(ObjectStream.from(numbers, () -> first > last ? 0 : last - first + 1));
    }

    static Builder builder() {
        StreamBuilder<Long> boxes = new StreamBuilder<>();
        return new Builder() {

            @Override
            public void accept(long value) {
                boxes.accept(value);
            }

            @Override
            public LongStream build() {
                return new BoxedLongStream(boxes.build());
            }
        };
    }

    @Override
    default LongStream takeWhile(LongPredicate test) {
        return StreamSupport.longStream(spliterator(), isParallel())
                .takeWhile(test)
                .onClose(this::close);
    }

    @Override
    default LongStream dropWhile(LongPredicate test) {
        return StreamSupport.longStream(spliterator(), isParallel())
                .dropWhile(test)
                .onClose(this::close);
    }
}
