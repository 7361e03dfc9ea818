package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.LongPredicate;

interface LongPredicatePatch extends LongPredicate {
    @Override
    default LongPredicate and(LongPredicate other) {
        requireNonNull(other);
        return value -> test(value) && other.test(value);
    }

    @Override
    default LongPredicate or(LongPredicate other) {
        requireNonNull(other);
        return value -> test(value) || other.test(value);
    }
}
