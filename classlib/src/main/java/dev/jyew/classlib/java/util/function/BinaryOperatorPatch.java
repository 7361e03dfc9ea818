package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.function.BinaryOperator;

interface BinaryOperatorPatch {
    static <T> BinaryOperator<T> minBy(Comparator<? super T> order) {
        requireNonNull(order);
        return (a, b) -> order.compare(a, b) <= 0 ? a : b;
    }

    static <T> BinaryOperator<T> maxBy(Comparator<? super T> order) {
        requireNonNull(order);
        return (a, b) -> order.compare(a, b) >= 0 ? a : b;
    }
}
