package dev.jyew.classlib.java.util.stream;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

interface DoubleStreamPatch extends DoubleStream {
    @Override
    default DoubleStream parallel() {
        return this;
    }

    @Override
    default DoubleStream sequential() {
        return this;
    }

    @Override
    default DoubleStream mapMulti(DoubleMapMultiConsumer mapper) {
        requireNonNull(mapper);
        return flatMap(value -> {
            Builder results = builder();
            mapper.accept(value, results);
            return results.build();
        });
    }

    static DoubleStream empty() {
        return of(new double[0]);
    }

    static DoubleStream of(double value) {
        return of(new double[] {value});
    }

    static DoubleStream of(double[] values) {
        return Arrays.stream(values);
    }

    static DoubleStream iterate(double seed, DoubleUnaryOperator next) {
        return iterate(seed, value -> true, next);
    }

    static DoubleStream iterate(double seed, DoublePredicate hasNext, DoubleUnaryOperator next) {
        return new BoxedDoubleStream(ObjectStream.<Double>iterate(seed, hasNext::test, next::applyAsDouble));
    }

    static DoubleStream generate(DoubleSupplier supplier) {
        return new BoxedDoubleStream(ObjectStream.generate(supplier::getAsDouble));
    }

    static DoubleStream concat(DoubleStream first, DoubleStream second) {
        return new BoxedDoubleStream(ObjectStream.concat(first, second));
    }

    static Builder builder() {
        StreamBuilder<Double> boxes = new StreamBuilder<>();
        return new Builder() {

            @Override
            public void accept(double value) {
                boxes.accept(value);
            }

            @Override
            public DoubleStream build() {
                return new BoxedDoubleStream(boxes.build());
            }
        };
    }

    @Override
    default DoubleStream takeWhile(DoublePredicate test) {
        return StreamSupport.doubleStream(spliterator(), isParallel())
                .takeWhile(test)
                .onClose(this::close);
    }

    @Override
    default DoubleStream dropWhile(DoublePredicate test) {
        return StreamSupport.doubleStream(spliterator(), isParallel())
                .dropWhile(test)
                .onClose(this::close);
    }
}
