package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.function.Consumer;

interface IteratorPatch<E> extends Iterator<E> {
    @Override
    default void remove() {
        throw new UnsupportedOperationException("remove");
    }

    @Override
    default void forEachRemaining(Consumer<? super E> action) {
        requireNonNull(action);
        while (hasNext()) {
            action.accept(next());
        }
    }
}
