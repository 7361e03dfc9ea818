package dev.jyew.classlib.java.util.stream;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;

interface CollectorPatch {
    static <T, R> Collector<T, R, R> of(
            Supplier<R> supplier,
            BiConsumer<R, T> accumulator,
            BinaryOperator<R> combiner,
            Collector.Characteristics... characteristics) {
        Collector.Characteristics[] all = Arrays.copyOf(characteristics, characteristics.length + 1);
        all[characteristics.length] = Collector.Characteristics.IDENTITY_FINISH;
        return of(supplier, accumulator, combiner, result -> result, all);
    }

    static <T, A, R> Collector<T, A, R> of(
            Supplier<A> supplier,
            BiConsumer<A, T> accumulator,
            BinaryOperator<A> combiner,
            Function<A, R> finisher,
            Collector.Characteristics... characteristics) {
        List<Collector.Characteristics> given = List.of(characteristics);
        return new SimpleCollector<>(
                requireNonNull(supplier),
                requireNonNull(accumulator),
                requireNonNull(combiner),
                requireNonNull(finisher)) {
            @Override
            public Set<Characteristics> characteristics() {
                return Collections.unmodifiableSet(new TreeSet<>(given));
            }
        };
    }
}
