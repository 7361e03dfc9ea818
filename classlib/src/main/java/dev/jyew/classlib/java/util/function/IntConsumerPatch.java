package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.IntConsumer;

interface IntConsumerPatch extends IntConsumer {
    @Override
    default IntConsumer andThen(IntConsumer after) {
        requireNonNull(after);
        return value -> {
            accept(value);
            after.accept(value);
        };
    }
}
