package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.java.util.stream.ObjectStream;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

interface CollectionPatch<E> extends Collection<E> {
    @Override
    default boolean removeIf(Predicate<? super E> filter) {
        requireNonNull(filter);
        boolean removed = false;
        for (Iterator<E> items = iterator(); items.hasNext(); ) {
            if (filter.test(items.next())) {
                items.remove();
                removed = true;
            }
        }
        return removed;
    }

    @Override
    default <T> T[] toArray(IntFunction<T[]> generator) {
        return toArray(generator.apply(0));
    }

    @Override
    default Spliterator<E> spliterator() {
        return Spliterators.spliterator(
                this,
                (this instanceof Set ? Spliterator.DISTINCT : 0)
                        | (this instanceof SequencedCollection ? Spliterator.ORDERED : 0));
    }

    @Override
    default Stream<E> stream() {
        return ObjectStream.of(this);
    }

    @Override
    default Stream<E> parallelStream() {
        return stream().parallel();
    }
}
