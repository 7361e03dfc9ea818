package dev.jyew.classlib.java.util.stream;

import dev.jyew.classlib.java.util.UnboxingSpliterator;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

public final class BoxedLongStream extends BoxedStream<Long, LongStream> implements LongStream {
    public BoxedLongStream(ObjectStream<Long> elements) {
        super(elements);
    }

    @Override
    LongStream wrap(ObjectStream<Long> next) {
        return new BoxedLongStream(next);
    }

    private static OptionalLong unboxed(Optional<Long> value) {
        return value.isPresent() ? OptionalLong.of(value.get()) : OptionalLong.empty();
    }

    @Override
    public LongStream distinct() {
        return wrap(elements.distinct());
    }

    @Override
    public LongStream sorted() {
        return wrap(elements.sorted());
    }

    @Override
    public LongStream limit(long most) {
        return wrap(elements.limit(most));
    }

    @Override
    public LongStream skip(long count) {
        return wrap(elements.skip(count));
    }

    @Override
    public LongStream filter(LongPredicate predicate) {
        return wrap(elements.filter(predicate::test));
    }

    @Override
    public LongStream map(LongUnaryOperator mapper) {
        return wrap(elements.map(mapper::applyAsLong));
    }

    @Override
    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        return elements.map(mapper::apply);
    }

    @Override
    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        return wrap(elements.flatten(mapper::apply));
    }

    @Override
    public LongStream peek(LongConsumer action) {
        return wrap(elements.peek(action::accept));
    }

    @Override
    public LongStream takeWhile(LongPredicate predicate) {
        return wrap(elements.takeWhile(predicate::test));
    }

    @Override
    public LongStream dropWhile(LongPredicate predicate) {
        return wrap(elements.dropWhile(predicate::test));
    }

    @Override
    public IntStream mapToInt(LongToIntFunction mapper) {
        return elements.mapToInt(mapper::applyAsInt);
    }

    @Override
    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        return elements.mapToDouble(mapper::applyAsDouble);
    }

    @Override
    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> (double) value);
    }

    @Override
    public void forEach(LongConsumer action) {
        elements.forEach(action::accept);
    }

    @Override
    public void forEachOrdered(LongConsumer action) {
        forEach(action);
    }

    @Override
    public long reduce(long identity, LongBinaryOperator operator) {
        return elements.reduce(identity, operator::applyAsLong);
    }

    @Override
    public OptionalLong reduce(LongBinaryOperator operator) {
        return unboxed(elements.reduce(operator::applyAsLong));
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        return elements.collect(supplier, accumulator::accept, combiner);
    }

    @Override
    public long sum() {
        return reduce(0, Long::sum);
    }

    @Override
    public OptionalLong min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalLong max() {
        return reduce(Math::max);
    }

    @Override
    public LongSummaryStatistics summaryStatistics() {
        return collect(LongSummaryStatistics::new, LongSummaryStatistics::accept, LongSummaryStatistics::combine);
    }

    @Override
    public boolean anyMatch(LongPredicate predicate) {
        return elements.anyMatch(predicate::test);
    }

    @Override
    public boolean allMatch(LongPredicate predicate) {
        return elements.allMatch(predicate::test);
    }

    @Override
    public boolean noneMatch(LongPredicate predicate) {
        return !anyMatch(predicate);
    }

    @Override
    public OptionalLong findFirst() {
        return unboxed(elements.findFirst());
    }

    @Override
    public OptionalLong findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfLong iterator() {
        return Spliterators.iterator(spliterator());
    }

    @Override
    public Spliterator.OfLong spliterator() {
        return new UnboxingSpliterator.OfLongs(elements.spliterator());
    }

    @Override
    public OptionalDouble average() {
        LongSummaryStatistics all = summaryStatistics();
        return all.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.getAverage());
    }

    @Override
    public long[] toArray() {
        Object[] boxes = elements.toArray();
        long[] values = new long[boxes.length];
        Arrays.setAll(values, i -> (Long) boxes[i]);
        return values;
    }
}
