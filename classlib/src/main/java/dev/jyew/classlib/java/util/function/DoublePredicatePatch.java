package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.DoublePredicate;

interface DoublePredicatePatch extends DoublePredicate {
    @Override
    default DoublePredicate and(DoublePredicate other) {
        requireNonNull(other);
        return value -> test(value) && other.test(value);
    }

    @Override
    default DoublePredicate or(DoublePredicate other) {
        requireNonNull(other);
        return value -> test(value) || other.test(value);
    }
}
