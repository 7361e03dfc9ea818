package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;

interface BiConsumerPatch<T, U> extends BiConsumer<T, U> {
    @Override
    default BiConsumer<T, U> andThen(BiConsumer<? super T, ? super U> after) {
        requireNonNull(after);
        return (first, second) -> {
            accept(first, second);
            after.accept(first, second);
        };
    }
}
