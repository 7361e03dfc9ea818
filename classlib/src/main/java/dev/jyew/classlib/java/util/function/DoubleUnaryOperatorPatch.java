package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleUnaryOperator;

interface DoubleUnaryOperatorPatch extends DoubleUnaryOperator {
    @Override
    default DoubleUnaryOperator andThen(DoubleUnaryOperator after) {
        requireNonNull(after);
        return value -> after.applyAsDouble(applyAsDouble(value));
    }

    @Override
    default DoubleUnaryOperator compose(DoubleUnaryOperator before) {
        requireNonNull(before);
        return value -> applyAsDouble(before.applyAsDouble(value));
    }
}
