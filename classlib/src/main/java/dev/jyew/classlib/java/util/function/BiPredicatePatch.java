package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.BiPredicate;

interface BiPredicatePatch<T, U> extends BiPredicate<T, U> {
    @Override
    default BiPredicate<T, U> and(BiPredicate<? super T, ? super U> other) {
        requireNonNull(other);
        return (first, second) -> test(first, second) && other.test(first, second);
    }

    @Override
    default BiPredicate<T, U> or(BiPredicate<? super T, ? super U> other) {
        requireNonNull(other);
        return (first, second) -> test(first, second) || other.test(first, second);
    }
}
