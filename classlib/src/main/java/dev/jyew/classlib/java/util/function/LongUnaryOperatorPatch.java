package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.LongUnaryOperator;

interface LongUnaryOperatorPatch extends LongUnaryOperator {
    @Override
    default LongUnaryOperator andThen(LongUnaryOperator after) {
        requireNonNull(after);
        return value -> after.applyAsLong(applyAsLong(value));
    }

    @Override
    default LongUnaryOperator compose(LongUnaryOperator before) {
        requireNonNull(before);
        return value -> applyAsLong(before.applyAsLong(value));
    }
}
