package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleConsumer;

interface DoubleConsumerPatch extends DoubleConsumer {
    @Override
    default DoubleConsumer andThen(DoubleConsumer after) {
        requireNonNull(after);
        return value -> {
            accept(value);
            after.accept(value);
        };
    }
}
