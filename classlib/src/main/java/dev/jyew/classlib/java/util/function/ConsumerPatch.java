package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;

interface ConsumerPatch<T> extends Consumer<T> {
    @Override
    default Consumer<T> andThen(Consumer<? super T> after) {
        requireNonNull(after);
        return value -> {
            accept(value);
            after.accept(value);
        };
    }
}
