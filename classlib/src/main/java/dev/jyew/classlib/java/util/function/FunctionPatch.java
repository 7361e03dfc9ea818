package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;

interface FunctionPatch<T, R> extends Function<T, R> {
    @Override
    default <V> Function<T, V> andThen(Function<? super R, ? extends V> after) {
        requireNonNull(after);
        return value -> after.apply(apply(value));
    }

    @Override
    default <V> Function<V, R> compose(Function<? super V, ? extends T> before) {
        requireNonNull(before);
        return value -> apply(before.apply(value));
    }
}
