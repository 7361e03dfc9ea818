package dev.jyew.classlib.java.util.stream;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.java.util.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stage of a stream. The streams of numbers are adapters around one. */
@SuppressWarnings("unchecked") // Its arrays hold only elements.
public final class ObjectStream<T> implements Stream<T> {
    private final Pipeline pipeline;
    private final Source<T> source;

    /**
     * Gives the number of elements without computing them, or a negative number if it is unknown. Null after a stage
     * such as {@code filter}.
     */
    private final @Nullable LongSupplier size;

    private boolean isUsed;

    private ObjectStream(Pipeline pipeline, Source<T> source, @Nullable LongSupplier size) {
        this.pipeline = pipeline;
        this.source = source;
        this.size = size;
    }

    static <T> ObjectStream<T> from(Source<T> source, @Nullable LongSupplier size) {
        return new ObjectStream<>(new Pipeline(), source, size);
    }

    public static <T> ObjectStream<T> of(Collection<T> items) {
        return from(Source.lazy(() -> Source.of(items.iterator())), items::size);
    }

    /** The items of an array of any type, between two indexes. */
    public static <T> ObjectStream<T> of(int length, int from, int to, IntFunction<T> item) {
        if (from > to || from < 0 || to > length) {
            throw new ArrayIndexOutOfBoundsException(
                    "Range [" + from + ", " + to + ") out of bounds for length " + length);
        }
        int[] next = {from};
        return from(action -> next[0] < to && emit(action, item.apply(next[0]++)), () -> to - from);
    }

    static <T> ObjectStream<T> of(Supplier<? extends Spliterator<T>> supplier, boolean isParallel) {
        requireNonNull(supplier);
        Lookahead<Spliterator<T>> once = new Lookahead<>(action -> emit(action, supplier.get()));
        Supplier<Spliterator<T>> spliterator = () -> once.hasNext() ? once.value : supplier.get();
        ObjectStream<T> stream = from(
                action -> spliterator.get().tryAdvance(action),
                () -> spliterator.get().getExactSizeIfKnown());
        stream.pipeline.isParallel = isParallel;
        return stream;
    }

    static <T> ObjectStream<T> iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next) {
        requireNonNull(hasNext);
        requireNonNull(next);
        List<T> last = new ArrayList<>(1);
        return from(
                action -> {
                    T element = last.isEmpty() ? seed : next.apply(last.remove(0));
                    last.add(element);
                    return hasNext.test(element) && emit(action, element);
                },
                null);
    }

    static <T> ObjectStream<T> generate(Supplier<? extends T> supplier) {
        requireNonNull(supplier);
        return from(action -> emit(action, supplier.get()), null);
    }

    static <T> ObjectStream<T> concat(BaseStream<? extends T, ?> first, BaseStream<? extends T, ?> second) {
        requireNonNull(second);
        ObjectStream<? extends T> head = adopt(first);
        ObjectStream<? extends T> tail = adopt(second);
        Lookahead<T> heads = new Lookahead<>(head.take());
        Source<? extends T> tails = tail.take();
        ObjectStream<T> joined = from(
                action -> heads.pull() ? emit(action, heads.value) : tails.next(action),
                () -> Math.min(head.knownSize(), tail.knownSize()) < 0 ? -1 : head.knownSize() + tail.knownSize());
        joined.pipeline.isParallel = first.isParallel() || second.isParallel();
        joined.pipeline.onClose(Pipeline.both(first::close, second::close));
        joined.pipeline.onFinish(Pipeline.both(head.pipeline::finish, tail.pipeline::finish));
        return joined;
    }

    /** Any stream as one of these. */
    private static <T> ObjectStream<T> adopt(BaseStream<T, ?> stream) {
        return stream instanceof ObjectStream<?> own
                ? (ObjectStream<T>) own
                : stream instanceof BoxedStream<?, ?> numbers
                        ? (ObjectStream<T>) numbers.elements
                        : from(Source.of(stream.iterator()), null);
    }

    static <T> boolean emit(Consumer<? super T> action, T element) {
        action.accept(element);
        return true;
    }

    private void requireUnused() {
        if (isUsed || pipeline.isClosed()) {
            throw new IllegalStateException("stream has already been operated upon or closed");
        }
    }

    private Source<T> take() {
        requireUnused();
        isUsed = true;
        return source;
    }

    private long knownSize() {
        return size == null ? -1 : size.getAsLong();
    }

    /**
     * Marks this stream as used, and returns its elements for the next stage. {@code function} is only checked for
     * null.
     */
    private Lookahead<T> upstream(Object function) {
        requireNonNull(function);
        return new Lookahead<>(take());
    }

    private <R> ObjectStream<R> stage(Source<R> next, @Nullable LongSupplier nextSize) {
        return new ObjectStream<>(pipeline, next, nextSize);
    }

    @Override
    public ObjectStream<T> filter(Predicate<? super T> predicate) {
        Lookahead<T> in = upstream(predicate);
        return stage(
                action -> {
                    while (in.pull()) {
                        if (predicate.test(in.value)) {
                            return emit(action, in.value);
                        }
                    }
                    return false;
                },
                null);
    }

    @Override
    public <R> ObjectStream<R> map(Function<? super T, ? extends R> mapper) {
        Lookahead<T> in = upstream(mapper);
        return stage(action -> in.pull() && emit(action, mapper.apply(in.value)), size);
    }

    @Override
    public ObjectStream<T> peek(Consumer<? super T> observer) {
        requireNonNull(observer);
        return map(element -> {
            observer.accept(element);
            return element;
        });
    }

    <R> ObjectStream<R> flatten(Function<? super T, ? extends @Nullable BaseStream<? extends R, ?>> mapper) {
        Flattening<T, R> flattening = new Flattening<>(upstream(mapper), mapper);
        pipeline.onFinish(flattening::closeInner);
        return stage(flattening, null);
    }

    private static final class Flattening<T, R> implements Source<R> {
        private final Lookahead<T> outer;
        private final Function<? super T, ? extends @Nullable BaseStream<? extends R, ?>> mapper;
        private @Nullable ObjectStream<? extends R> inner;

        Flattening(Lookahead<T> outer, Function<? super T, ? extends @Nullable BaseStream<? extends R, ?>> mapper) {
            this.outer = outer;
            this.mapper = mapper;
        }

        @Override
        public boolean next(Consumer<? super R> action) {
            while (inner == null || !inner.source.next(action)) {
                closeInner();
                if (!outer.pull()) {
                    return false;
                }
                BaseStream<? extends R, ?> stream = mapper.apply(outer.value);
                if (stream != null) {
                    inner = adopt(stream);
                    var unused = inner.take();
                }
            }
            return true;
        }

        void closeInner() {
            ObjectStream<? extends R> open = inner;
            inner = null;
            if (open != null) {
                open.pipeline.finish();
                open.close();
            }
        }
    }

    @Override
    public <R> ObjectStream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        requireNonNull(mapper);
        return flatten(element -> {
            List<R> results = new ArrayList<>();
            mapper.accept(element, (Consumer<R>) results::add);
            return of(results);
        });
    }

    @Override
    public ObjectStream<T> distinct() {
        Set<T> seen = new HashSet<>();
        return filter(seen::add);
    }

    @Override
    public ObjectStream<T> sorted() {
        return sorted((first, second) -> ((Comparable<T>) first).compareTo(second));
    }

    @Override
    public ObjectStream<T> sorted(Comparator<? super T> order) {
        Lookahead<T> in = upstream(order);
        return stage(
                Source.lazy(() -> {
                    List<T> all = new ArrayList<>();
                    while (in.pull()) {
                        all.add(in.value);
                    }
                    all.sort(order);
                    return Source.of(all.iterator());
                }),
                size);
    }

    @Override
    public ObjectStream<T> limit(long most) {
        long[] left = {requireCount(most)};
        Source<T> in = take();
        return stage(action -> left[0]-- > 0 && in.next(action), () -> Math.min(knownSize(), most));
    }

    @Override
    public ObjectStream<T> skip(long count) {
        long[] left = {requireCount(count)};
        return count == 0
                ? this
                : stage(
                        filter(element -> left[0] == 0 || left[0]-- == 0).source,
                        () -> knownSize() < 0 ? -1 : Math.max(0, knownSize() - count));
    }

    private static long requireCount(long count) {
        if (count < 0) {
            throw new IllegalArgumentException(Long.toString(count));
        }
        return count;
    }

    @Override
    public ObjectStream<T> takeWhile(Predicate<? super T> predicate) {
        Lookahead<T> in = upstream(predicate);
        return stage(action -> in.pull() && predicate.test(in.value) && emit(action, in.value), null);
    }

    @Override
    public ObjectStream<T> dropWhile(Predicate<? super T> predicate) {
        requireNonNull(predicate);
        boolean[] passing = {false};
        return filter(element -> passing[0] = passing[0] || !predicate.test(element));
    }

    @Override
    public void forEach(Consumer<? super T> action) {
        Lookahead<T> in = upstream(action);
        while (in.pull()) {
            action.accept(in.value);
        }
        pipeline.finish();
    }

    private List<T> drain() {
        List<T> all = new ArrayList<>();
        forEach(all::add);
        return all;
    }

    @Override
    public <A> A[] toArray(IntFunction<A[]> generator) {
        requireNonNull(generator);
        List<T> all = drain();
        A[] array = generator.apply(all.size());
        if (array.length != all.size()) {
            throw new IllegalStateException("The array's length is not the stream's size, " + all.size());
        }
        return all.toArray(array);
    }

    @Override
    public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        requireNonNull(combiner);
        return fold(identity, upstream(accumulator), accumulator);
    }

    @Override
    public Optional<T> reduce(BinaryOperator<T> accumulator) {
        Lookahead<T> in = upstream(accumulator);
        return in.pull() ? Optional.of(fold(in.value, in, accumulator)) : Optional.empty();
    }

    private <U> U fold(U start, Lookahead<T> in, BiFunction<U, ? super T, U> accumulator) {
        U result = start;
        while (in.pull()) {
            result = accumulator.apply(result, in.value);
        }
        pipeline.finish();
        return result;
    }

    @Override
    public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        requireNonNull(combiner);
        return accumulate(supplier, accumulator);
    }

    @Override
    public <R, A> R collect(Collector<? super T, A, R> collector) {
        return collector.finisher().apply(accumulate(collector.supplier(), collector.accumulator()));
    }

    private <R> R accumulate(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator) {
        requireNonNull(accumulator);
        R container = supplier.get();
        forEach(element -> accumulator.accept(container, element));
        return container;
    }

    /** As on the JVM, no element is computed if their number is known. */
    @Override
    public long count() {
        Lookahead<T> in = new Lookahead<>(take());
        long known = knownSize();
        return known >= 0 ? known : fold(0L, in, (count, element) -> count + 1);
    }

    @Override
    public Optional<T> findFirst() {
        Lookahead<T> in = new Lookahead<>(take());
        return pullOne(in) ? Optional.of(in.value) : Optional.empty();
    }

    private boolean pullOne(Lookahead<T> in) {
        boolean found = in.pull();
        pipeline.finish();
        return found;
    }

    @Override
    public Spliterator<T> spliterator() {
        Iterator<T> items = iterator();
        long known = knownSize();
        return known < 0
                ? Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED)
                : Spliterators.spliterator(items, known, Spliterator.ORDERED);
    }

    @Override
    public ObjectStream<T> sequential() {
        pipeline.isParallel = false;
        return this;
    }

    @Override
    public ObjectStream<T> parallel() {
        pipeline.isParallel = true;
        return this;
    }

    @Override
    public ObjectStream<T> onClose(Runnable handler) {
        requireUnused();
        pipeline.onClose(requireNonNull(handler));
        return this;
    }

    @Override
    public <R> ObjectStream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
        return flatten(mapper);
    }

    @Override
    public void forEachOrdered(Consumer<? super T> action) {
        forEach(action);
    }

    @Override
    public Object[] toArray() {
        return drain().toArray();
    }

    @Override
    public List<T> toList() {
        return new ImmutableList<>(toArray(), true);
    }

    @Override
    public T reduce(T identity, BinaryOperator<T> accumulator) {
        return reduce(identity, accumulator, accumulator);
    }

    @Override
    public Optional<T> min(Comparator<? super T> order) {
        return reduce(BinaryOperator.minBy(order));
    }

    @Override
    public Optional<T> max(Comparator<? super T> order) {
        return reduce(BinaryOperator.maxBy(order));
    }

    @Override
    public boolean anyMatch(Predicate<? super T> predicate) {
        return pullOne(new Lookahead<>(filter(predicate).source));
    }

    @Override
    public boolean allMatch(Predicate<? super T> predicate) {
        return !anyMatch(predicate.negate());
    }

    @Override
    public boolean noneMatch(Predicate<? super T> predicate) {
        return !anyMatch(predicate);
    }

    @Override
    public Optional<T> findAny() {
        return findFirst();
    }

    @Override
    public Iterator<T> iterator() {
        return new Lookahead<>(take());
    }

    @Override
    public boolean isParallel() {
        return pipeline.isParallel;
    }

    @Override
    public ObjectStream<T> unordered() {
        return this;
    }

    @Override
    public void close() {
        pipeline.close();
    }

    @Override
    public IntStream mapToInt(ToIntFunction<? super T> mapper) {
        return new BoxedIntStream(map(mapper::applyAsInt));
    }

    @Override
    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
        return new BoxedIntStream(flatten(mapper));
    }

    @Override
    public LongStream mapToLong(ToLongFunction<? super T> mapper) {
        return new BoxedLongStream(map(mapper::applyAsLong));
    }

    @Override
    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
        return new BoxedLongStream(flatten(mapper));
    }

    @Override
    public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
        return new BoxedDoubleStream(map(mapper::applyAsDouble));
    }

    @Override
    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
        return new BoxedDoubleStream(flatten(mapper));
    }

    @Override
    public IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> mapper) {
        requireNonNull(mapper);
        return Stream.super.mapMultiToInt(mapper);
    }

    @Override
    public LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> mapper) {
        requireNonNull(mapper);
        return Stream.super.mapMultiToLong(mapper);
    }

    @Override
    public DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> mapper) {
        requireNonNull(mapper);
        return Stream.super.mapMultiToDouble(mapper);
    }
}
