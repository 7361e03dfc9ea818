package dev.jyew.classlib.java.util.stream;

import dev.jyew.classlib.java.util.UnboxingSpliterator;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

public final class BoxedDoubleStream extends BoxedStream<Double, DoubleStream> implements DoubleStream {
    public BoxedDoubleStream(ObjectStream<Double> elements) {
        super(elements);
    }

    @Override
    DoubleStream wrap(ObjectStream<Double> next) {
        return new BoxedDoubleStream(next);
    }

    private static OptionalDouble unboxed(Optional<Double> value) {
        return value.isPresent() ? OptionalDouble.of(value.get()) : OptionalDouble.empty();
    }

    @Override
    public DoubleStream distinct() {
        return wrap(elements.distinct());
    }

    @Override
    public DoubleStream sorted() {
        return wrap(elements.sorted());
    }

    @Override
    public DoubleStream limit(long most) {
        return wrap(elements.limit(most));
    }

    @Override
    public DoubleStream skip(long count) {
        return wrap(elements.skip(count));
    }

    @Override
    public DoubleStream filter(DoublePredicate predicate) {
        return wrap(elements.filter(predicate::test));
    }

    @Override
    public DoubleStream map(DoubleUnaryOperator mapper) {
        return wrap(elements.map(mapper::applyAsDouble));
    }

    @Override
    public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
        return elements.map(mapper::apply);
    }

    @Override
    public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
        return wrap(elements.flatten(mapper::apply));
    }

    @Override
    public DoubleStream peek(DoubleConsumer action) {
        return wrap(elements.peek(action::accept));
    }

    @Override
    public DoubleStream takeWhile(DoublePredicate predicate) {
        return wrap(elements.takeWhile(predicate::test));
    }

    @Override
    public DoubleStream dropWhile(DoublePredicate predicate) {
        return wrap(elements.dropWhile(predicate::test));
    }

    @Override
    public IntStream mapToInt(DoubleToIntFunction mapper) {
        return elements.mapToInt(mapper::applyAsInt);
    }

    @Override
    public LongStream mapToLong(DoubleToLongFunction mapper) {
        return elements.mapToLong(mapper::applyAsLong);
    }

    @Override
    public void forEach(DoubleConsumer action) {
        elements.forEach(action::accept);
    }

    @Override
    public void forEachOrdered(DoubleConsumer action) {
        forEach(action);
    }

    @Override
    public double reduce(double identity, DoubleBinaryOperator operator) {
        return elements.reduce(identity, operator::applyAsDouble);
    }

    @Override
    public OptionalDouble reduce(DoubleBinaryOperator operator) {
        return unboxed(elements.reduce(operator::applyAsDouble));
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        return elements.collect(supplier, accumulator::accept, combiner);
    }

    @Override
    public double sum() {
        return summaryStatistics().getSum();
    }

    @Override
    public OptionalDouble min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalDouble max() {
        return reduce(Math::max);
    }

    @Override
    public DoubleSummaryStatistics summaryStatistics() {
        return collect(DoubleSummaryStatistics::new, DoubleSummaryStatistics::accept, DoubleSummaryStatistics::combine);
    }

    @Override
    public boolean anyMatch(DoublePredicate predicate) {
        return elements.anyMatch(predicate::test);
    }

    @Override
    public boolean allMatch(DoublePredicate predicate) {
        return elements.allMatch(predicate::test);
    }

    @Override
    public boolean noneMatch(DoublePredicate predicate) {
        return !anyMatch(predicate);
    }

    @Override
    public OptionalDouble findFirst() {
        return unboxed(elements.findFirst());
    }

    @Override
    public OptionalDouble findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfDouble iterator() {
        return Spliterators.iterator(spliterator());
    }

    @Override
    public Spliterator.OfDouble spliterator() {
        return new UnboxingSpliterator.OfDoubles(elements.spliterator());
    }

    @Override
    public OptionalDouble average() {
        DoubleSummaryStatistics all = summaryStatistics();
        return all.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.getAverage());
    }

    @Override
    public double[] toArray() {
        Object[] boxes = elements.toArray();
        double[] values = new double[boxes.length];
        Arrays.setAll(values, i -> (Double) boxes[i]);
        return values;
    }
}
