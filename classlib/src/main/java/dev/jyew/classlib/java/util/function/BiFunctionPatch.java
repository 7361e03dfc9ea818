package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Function;

interface BiFunctionPatch<T, U, R> extends BiFunction<T, U, R> {
    @Override
    default <V> BiFunction<T, U, V> andThen(Function<? super R, ? extends V> after) {
        requireNonNull(after);
        return (first, second) -> after.apply(apply(first, second));
    }
}
