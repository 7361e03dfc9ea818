package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.IntPredicate;

interface IntPredicatePatch extends IntPredicate {
    @Override
    default IntPredicate and(IntPredicate other) {
        requireNonNull(other);
        return value -> test(value) && other.test(value);
    }

    @Override
    default IntPredicate or(IntPredicate other) {
        requireNonNull(other);
        return value -> test(value) || other.test(value);
    }
}
