package dev.jyew.classlib.java.util.stream;

import dev.jyew.classlib.java.util.UnboxingSpliterator;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

public final class BoxedIntStream extends BoxedStream<Integer, IntStream> implements IntStream {
    public BoxedIntStream(ObjectStream<Integer> elements) {
        super(elements);
    }

    @Override
    IntStream wrap(ObjectStream<Integer> next) {
        return new BoxedIntStream(next);
    }

    private static OptionalInt unboxed(Optional<Integer> value) {
        return value.isPresent() ? OptionalInt.of(value.get()) : OptionalInt.empty();
    }

    @Override
    public IntStream distinct() {
        return wrap(elements.distinct());
    }

    @Override
    public IntStream sorted() {
        return wrap(elements.sorted());
    }

    @Override
    public IntStream limit(long most) {
        return wrap(elements.limit(most));
    }

    @Override
    public IntStream skip(long count) {
        return wrap(elements.skip(count));
    }

    @Override
    public IntStream filter(IntPredicate predicate) {
        return wrap(elements.filter(predicate::test));
    }

    @Override
    public IntStream map(IntUnaryOperator mapper) {
        return wrap(elements.map(mapper::applyAsInt));
    }

    @Override
    public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
        return elements.map(mapper::apply);
    }

    @Override
    public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
        return wrap(elements.flatten(mapper::apply));
    }

    @Override
    public IntStream peek(IntConsumer action) {
        return wrap(elements.peek(action::accept));
    }

    @Override
    public IntStream takeWhile(IntPredicate predicate) {
        return wrap(elements.takeWhile(predicate::test));
    }

    @Override
    public IntStream dropWhile(IntPredicate predicate) {
        return wrap(elements.dropWhile(predicate::test));
    }

    @Override
    public LongStream mapToLong(IntToLongFunction mapper) {
        return elements.mapToLong(mapper::applyAsLong);
    }

    @Override
    public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
        return elements.mapToDouble(mapper::applyAsDouble);
    }

    @Override
    public LongStream asLongStream() {
        return mapToLong(value -> value);
    }

    @Override
    public DoubleStream asDoubleStream() {
        return mapToDouble(value -> (double) value);
    }

    @Override
    public void forEach(IntConsumer action) {
        elements.forEach(action::accept);
    }

    @Override
    public void forEachOrdered(IntConsumer action) {
        forEach(action);
    }

    @Override
    public int reduce(int identity, IntBinaryOperator operator) {
        return elements.reduce(identity, operator::applyAsInt);
    }

    @Override
    public OptionalInt reduce(IntBinaryOperator operator) {
        return unboxed(elements.reduce(operator::applyAsInt));
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        return elements.collect(supplier, accumulator::accept, combiner);
    }

    @Override
    public int sum() {
        return reduce(0, Integer::sum);
    }

    @Override
    public OptionalInt min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalInt max() {
        return reduce(Math::max);
    }

    @Override
    public IntSummaryStatistics summaryStatistics() {
        return collect(IntSummaryStatistics::new, IntSummaryStatistics::accept, IntSummaryStatistics::combine);
    }

    @Override
    public boolean anyMatch(IntPredicate predicate) {
        return elements.anyMatch(predicate::test);
    }

    @Override
    public boolean allMatch(IntPredicate predicate) {
        return elements.allMatch(predicate::test);
    }

    @Override
    public boolean noneMatch(IntPredicate predicate) {
        return !anyMatch(predicate);
    }

    @Override
    public OptionalInt findFirst() {
        return unboxed(elements.findFirst());
    }

    @Override
    public OptionalInt findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfInt iterator() {
        return Spliterators.iterator(spliterator());
    }

    @Override
    public Spliterator.OfInt spliterator() {
        return new UnboxingSpliterator.OfInts(elements.spliterator());
    }

    @Override
    public OptionalDouble average() {
        IntSummaryStatistics all = summaryStatistics();
        return all.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.getAverage());
    }

    @Override
    public int[] toArray() {
        Object[] boxes = elements.toArray();
        int[] values = new int[boxes.length];
        Arrays.setAll(values, i -> (Integer) boxes[i]);
        return values;
    }
}
