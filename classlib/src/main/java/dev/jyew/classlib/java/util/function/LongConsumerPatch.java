package dev.jyew.classlib.java.util.function;

import static java.util.Objects.requireNonNull;

import java.util.function.LongConsumer;

interface LongConsumerPatch extends LongConsumer {
    @Override
    default LongConsumer andThen(LongConsumer after) {
        requireNonNull(after);
        return value -> {
            accept(value);
            after.accept(value);
        };
    }
}
