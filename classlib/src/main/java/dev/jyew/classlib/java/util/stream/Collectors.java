package dev.jyew.classlib.java.util.stream;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class Collectors {
    private Collectors() {}

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> factory) {
        return SimpleCollector.<T, C, C>of(factory, Collection::add, Collection::addAll, all -> all);
    }

    public static <T> Collector<T, ?, List<T>> toList() {
        return toCollection(ArrayList::new);
    }

    public static <T> Collector<T, ?, Set<T>> toSet() {
        return toCollection(HashSet::new);
    }

    public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
        return collectingAndThen(Collectors.<T>toList(), List::copyOf);
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return collectingAndThen(Collectors.<T>toSet(), Set::copyOf);
    }

    public static Collector<CharSequence, ?, String> joining() {
        return joining("");
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
        return joining(delimiter, "", "");
    }

    public static Collector<CharSequence, ?, String> joining(
            CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        return SimpleCollector.of(
                () -> new StringJoiner(delimiter, prefix, suffix),
                StringJoiner::add,
                StringJoiner::merge,
                StringJoiner::toString);
    }

    /** The downstream collector, with each element passed to it by {@code feed}. */
    private static <T, U, A, R> Collector<T, ?, R> feeding(
            Collector<? super U, A, R> downstream, BiConsumer<T, Consumer<U>> feed) {
        BiConsumer<A, ? super U> accumulator = downstream.accumulator();
        return new SimpleCollector<>(
                downstream.supplier(),
                (A container, T element) -> feed.accept(element, each -> accumulator.accept(container, each)),
                downstream.combiner(),
                downstream.finisher());
    }

    public static <T, U, A, R> Collector<T, ?, R> mapping(
            Function<? super T, ? extends U> mapper, Collector<? super U, A, R> downstream) {
        return Collectors.<T, U, A, R>feeding(downstream, (element, next) -> next.accept(mapper.apply(element)));
    }

    public static <T, U, A, R> Collector<T, ?, R> flatMapping(
            Function<? super T, ? extends Stream<? extends U>> mapper, Collector<? super U, A, R> downstream) {
        return Collectors.<T, U, A, R>feeding(downstream, (element, next) -> {
            try (Stream<? extends U> results = mapper.apply(element)) {
                if (results != null) {
                    results.forEach(next);
                }
            }
        });
    }

    public static <T, A, R> Collector<T, ?, R> filtering(
            Predicate<? super T> predicate, Collector<? super T, A, R> downstream) {
        return Collectors.<T, T, A, R>feeding(downstream, (element, next) -> {
            if (predicate.test(element)) {
                next.accept(element);
            }
        });
    }

    public static <T, A, R, F> Collector<T, A, F> collectingAndThen(
            Collector<T, A, R> downstream, Function<R, F> finisher) {
        return new SimpleCollector<>(
                downstream.supplier(),
                downstream.accumulator(),
                downstream.combiner(),
                downstream.finisher().andThen(finisher));
    }

    public static <T> Collector<T, ?, Long> counting() {
        return summingLong(element -> 1);
    }

    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.minBy(order));
    }

    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.maxBy(order));
    }

    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> mapper) {
        return reducing(0, element -> mapper.applyAsInt(element), Integer::sum);
    }

    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> mapper) {
        return reducing(0L, element -> mapper.applyAsLong(element), Long::sum);
    }

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summarizingDouble(mapper), DoubleSummaryStatistics::getSum);
    }

    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summarizingInt(mapper), IntSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(ToIntFunction<? super T> mapper) {
        return SimpleCollector.of(
                IntSummaryStatistics::new,
                (all, element) -> all.accept(mapper.applyAsInt(element)),
                IntSummaryStatistics::combine,
                all -> all);
    }

    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summarizingLong(mapper), LongSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(ToLongFunction<? super T> mapper) {
        return SimpleCollector.of(
                LongSummaryStatistics::new,
                (all, element) -> all.accept(mapper.applyAsLong(element)),
                LongSummaryStatistics::combine,
                all -> all);
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> mapper) {
        return collectingAndThen(Collectors.<T>summarizingDouble(mapper), DoubleSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<? super T> mapper) {
        return SimpleCollector.of(
                DoubleSummaryStatistics::new,
                (all, element) -> all.accept(mapper.applyAsDouble(element)),
                DoubleSummaryStatistics::combine,
                all -> all);
    }

    public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
        return reducing(identity, element -> element, operator);
    }

    public static <T, U> Collector<T, ?, U> reducing(
            U identity, Function<? super T, ? extends U> mapper, BinaryOperator<U> operator) {
        return SimpleCollector.<T, AtomicReference<U>, U>of(
                () -> new AtomicReference<>(identity),
                (result, element) -> result.set(operator.apply(result.get(), mapper.apply(element))),
                (result, other) -> result.set(operator.apply(result.get(), other.get())),
                AtomicReference::get);
    }

    public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
        // The list holds the result so far, once there is one.
        BiConsumer<List<T>, T> reduce =
                (result, element) -> result.add(result.isEmpty() ? element : operator.apply(result.remove(0), element));
        return SimpleCollector.of(
                ArrayList::new,
                reduce,
                (result, other) -> other.forEach(element -> reduce.accept(result, element)),
                result -> result.isEmpty() ? Optional.empty() : Optional.ofNullable(result.get(0)));
    }

    @SuppressWarnings("unchecked") // The map holds containers until they are finished.
    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
            Function<? super T, ? extends K> classifier, Supplier<M> factory, Collector<? super T, A, D> downstream) {
        Supplier<A> supplier = downstream.supplier();
        BiConsumer<A, ? super T> accumulator = downstream.accumulator();
        return SimpleCollector.<T, Map<K, A>, M>of(
                (Supplier<Map<K, A>>) factory,
                (groups, element) -> {
                    K key = requireNonNull(classifier.apply(element), "element cannot be mapped to a null key");
                    accumulator.accept(groups.computeIfAbsent(key, unused -> supplier.get()), element);
                },
                merging(downstream.combiner()),
                groups -> {
                    Function<A, D> finisher = downstream.finisher();
                    for (Map.Entry<K, A> group : new ArrayList<>(groups.entrySet())) {
                        groups.put(group.getKey(), (A) finisher.apply(group.getValue()));
                    }
                    return (M) groups;
                });
    }

    private static <K, V, M extends Map<K, V>> BiConsumer<M, M> merging(BinaryOperator<V> merger) {
        return (map, other) -> other.forEach((key, value) -> map.merge(key, value, merger));
    }

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> classifier) {
        return groupingBy(classifier, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return groupingBy(classifier, HashMap::new, downstream);
    }

    public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier) {
        return groupingByConcurrent(classifier, Collectors.<T>toList());
    }

    public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Collector<? super T, A, D> downstream) {
        return groupingBy(classifier, ConcurrentHashMap::new, downstream);
    }

    public static <T, K, A, D, M extends ConcurrentMap<K, D>> Collector<T, ?, M> groupingByConcurrent(
            Function<? super T, ? extends K> classifier, Supplier<M> factory, Collector<? super T, A, D> downstream) {
        return groupingBy(classifier, factory, downstream);
    }

    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> predicate) {
        return partitioningBy(predicate, Collectors.<T>toList());
    }

    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
            Predicate<? super T> predicate, Collector<? super T, A, D> downstream) {
        Collector<T, ?, D> half = mapping(element -> element, downstream);
        return pairing(half, half, element -> predicate.test(element), (failed, passed) -> {
            Map<Boolean, D> both = new LinkedHashMap<>();
            both.put(false, failed);
            both.put(true, passed);
            return Collections.unmodifiableMap(both);
        });
    }

    public static <T, F, S, R> Collector<T, ?, R> teeing(
            Collector<? super T, ?, F> first,
            Collector<? super T, ?, S> second,
            BiFunction<? super F, ? super S, R> merger) {
        return pairing(first, second, null, requireNonNull(merger));
    }

    /** An element goes to the second collector if {@code isSecond} says so, else to the first. Without it, both get each. */
    private static <T, A, B, F, S, R> Collector<T, ?, R> pairing(
            Collector<? super T, A, F> first,
            Collector<? super T, B, S> second,
            @Nullable Predicate<? super T> isSecond,
            BiFunction<? super F, ? super S, R> merger) {
        record Pair<A, B>(A first, B second) {}
        BiConsumer<A, ? super T> toFirst = first.accumulator();
        BiConsumer<B, ? super T> toSecond = second.accumulator();
        return new SimpleCollector<T, Pair<A, B>, R>(
                () -> new Pair<>(first.supplier().get(), second.supplier().get()),
                (pair, element) -> {
                    boolean onlySecond = isSecond != null && isSecond.test(element);
                    if (!onlySecond) {
                        toFirst.accept(pair.first, element);
                    }
                    if (onlySecond || isSecond == null) {
                        toSecond.accept(pair.second, element);
                    }
                },
                (pair, other) -> new Pair<>(
                        first.combiner().apply(pair.first, other.first),
                        second.combiner().apply(pair.second, other.second)),
                pair -> merger.apply(
                        first.finisher().apply(pair.first), second.finisher().apply(pair.second)));
    }

    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
            Function<? super T, ? extends K> keyOf,
            Function<? super T, ? extends U> valueOf,
            BinaryOperator<U> merger,
            Supplier<M> factory) {
        return SimpleCollector.<T, M, M>of(
                factory,
                (map, element) -> map.merge(keyOf.apply(element), valueOf.apply(element), merger),
                merging(merger),
                map -> map);
    }

    private static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toUniqueKeys(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf, Supplier<M> factory) {
        return SimpleCollector.<T, M, M>of(
                factory,
                (map, element) -> putUnique(map, keyOf.apply(element), valueOf.apply(element)),
                (map, other) -> other.forEach((key, value) -> putUnique(map, key, value)),
                map -> map);
    }

    private static <K, U> void putUnique(Map<K, U> map, K key, U value) {
        U present = map.putIfAbsent(key, requireNonNull(value));
        if (present != null) {
            throw new IllegalStateException(
                    "Duplicate key " + key + " (attempted merging values " + present + " and " + value + ")");
        }
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf) {
        return toUniqueKeys(keyOf, valueOf, HashMap::new);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
            Function<? super T, ? extends K> keyOf,
            Function<? super T, ? extends U> valueOf,
            BinaryOperator<U> merger) {
        return toMap(keyOf, valueOf, merger, HashMap::new);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf) {
        return collectingAndThen(
                Collectors.<T, K, U>toMap(requireNonNull(keyOf), requireNonNull(valueOf)), Map::copyOf);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
            Function<? super T, ? extends K> keyOf,
            Function<? super T, ? extends U> valueOf,
            BinaryOperator<U> merger) {
        return collectingAndThen(
                Collectors.<T, K, U>toMap(requireNonNull(keyOf), requireNonNull(valueOf), requireNonNull(merger)),
                Map::copyOf);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf) {
        return toUniqueKeys(keyOf, valueOf, ConcurrentHashMap::new);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> keyOf,
            Function<? super T, ? extends U> valueOf,
            BinaryOperator<U> merger) {
        return toMap(keyOf, valueOf, merger, ConcurrentHashMap::new);
    }

    public static <T, K, U, M extends ConcurrentMap<K, U>> Collector<T, ?, M> toConcurrentMap(
            Function<? super T, ? extends K> keyOf,
            Function<? super T, ? extends U> valueOf,
            BinaryOperator<U> merger,
            Supplier<M> factory) {
        return toMap(keyOf, valueOf, merger, factory);
    }
}
