package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;

interface PredicatePatch<T> extends Predicate<T> {
    @Override
    default Predicate<T> and(Predicate<? super T> other) {
        requireNonNull(other);
        return value -> test(value) && other.test(value);
    }

    @Override
    default Predicate<T> or(Predicate<? super T> other) {
        requireNonNull(other);
        return value -> test(value) || other.test(value);
    }
}
