package dev.jyew.classlib.java.lang;

import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;

interface IterablePatch<T> extends Iterable<T> {
    @Override
    default void forEach(Consumer<? super T> action) {
        requireNonNull(action);
        for (T item : this) {
            action.accept(item);
        }
    }

    @Override
    default Spliterator<T> spliterator() {
        return Spliterators.spliteratorUnknownSize(iterator(), 0);
    }
}
