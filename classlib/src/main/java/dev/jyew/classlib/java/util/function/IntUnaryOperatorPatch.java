package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.IntUnaryOperator;

interface IntUnaryOperatorPatch extends IntUnaryOperator {
    @Override
    default IntUnaryOperator andThen(IntUnaryOperator after) {
        requireNonNull(after);
        return value -> after.applyAsInt(applyAsInt(value));
    }

    @Override
    default IntUnaryOperator compose(IntUnaryOperator before) {
        requireNonNull(before);
        return value -> applyAsInt(before.applyAsInt(value));
    }
}
