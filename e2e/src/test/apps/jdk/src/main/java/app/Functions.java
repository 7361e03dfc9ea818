package app;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Lambdas. Those that give nothing note their calls in the trial. */
@SuppressWarnings({"unchecked", "rawtypes"})
final class Functions {
    static Comparator ofComparator(Pick p) {
        return p.<Comparator>of(
                Comparator.naturalOrder(),
                Comparator.reverseOrder(),
                String.CASE_INSENSITIVE_ORDER,
                Comparator.comparing(x -> String.valueOf(x).length()));
    }

    static Function ofFunction(Pick p) {
        return p.<Function>of(x -> x + "!", x -> String.valueOf(x).length(), x -> "a".equals(x) ? null : x);
    }

    static UnaryOperator ofUnaryOperator(Pick p) {
        return x -> x + "!";
    }

    static BiFunction ofBiFunction(Pick p) {
        return p.<BiFunction>of((x, y) -> x + "+" + y, (x, y) -> y, (x, y) -> null);
    }

    static BinaryOperator ofBinaryOperator(Pick p) {
        return (x, y) -> x + "+" + y;
    }

    static Predicate ofPredicate(Pick p) {
        return p.<Predicate>of(x -> "a".equals(x), x -> String.valueOf(x).length() == 1, x -> true);
    }

    static BiPredicate ofBiPredicate(Pick p) {
        return (x, y) -> x.equals(y);
    }

    static Consumer ofConsumer(Pick p) {
        return x -> p.calls.append(Show.briefly(x)).append(';');
    }

    static BiConsumer ofBiConsumer(Pick p) {
        return (x, y) -> p.calls.append(Show.briefly(x)).append(Show.briefly(y)).append(';');
    }

    static Supplier ofSupplier(Pick p) {
        return p.<Supplier>of(() -> "s", () -> null);
    }

    static Runnable ofRunnable(Pick p) {
        return () -> p.calls.append("run;");
    }

    static BooleanSupplier ofBooleanSupplier(Pick p) {
        return () -> true;
    }

    static Supplier ofListSupplier(Pick p) {
        return ArrayList::new;
    }

    static Supplier ofMapSupplier(Pick p) {
        return ConcurrentSkipListMap::new;
    }

    static Supplier ofThrowableSupplier(Pick p) {
        return IOException::new;
    }

    static Supplier ofOptionalSupplier(Pick p) {
        return () -> Containers.ofOptional(p);
    }

    static Supplier ofSpliteratorSupplier(Pick p) {
        return () -> List.of("a").spliterator();
    }

    static Function ofOptionalFunction(Pick p) {
        return x -> p.of(Optional.of(x + "?"), Optional.empty(), null);
    }

    static Function ofStageFunction(Pick p) {
        return x -> Containers.ofCompletableFuture(p);
    }

    static Function ofStreamFunction(Pick p) {
        return x -> "b".equals(x) ? null : Stream.of(x, x + "2");
    }

    static Function ofMatchFunction(Pick p) {
        return x -> "<$0>";
    }

    static UnaryOperator ofDateOperator(Pick p) {
        return x -> ((LocalDate) x).plusDays(1);
    }

    static IntFunction ofArrayFunction(Pick p) {
        return Object[]::new;
    }

    static BiConsumer ofMultiConsumer(Pick p) {
        return (x, sink) -> p.calls.append(x);
    }

    static IntPredicate ofIntPredicate(Pick p) {
        return p.<IntPredicate>of(x -> x > 1, x -> x < 3, x -> false);
    }

    static IntUnaryOperator ofIntUnaryOperator(Pick p) {
        return x -> x * 2 + 1;
    }

    static IntBinaryOperator ofIntBinaryOperator(Pick p) {
        return (x, y) -> x * 3 + y;
    }

    static IntConsumer ofIntConsumer(Pick p) {
        return x -> p.calls.append(Show.of(x)).append(';');
    }

    static IntSupplier ofIntSupplier(Pick p) {
        return () -> 7;
    }

    static IntFunction ofIntFunction(Pick p) {
        return x -> Show.of(x);
    }

    static ToIntFunction ofToIntFunction(Pick p) {
        return x -> String.valueOf(x).length();
    }

    static ObjIntConsumer ofObjIntConsumer(Pick p) {
        return (x, y) -> p.calls.append(Show.of(y));
    }

    static IntFunction ofIntStreamOfInt(Pick p) {
        return x -> IntStream.of(x, 1);
    }

    static Function ofIntStreamFunction(Pick p) {
        return x -> IntStream.of(1, 2);
    }

    static Supplier ofIntSpliteratorSupplier(Pick p) {
        return () -> IntStream.of(1).spliterator();
    }

    static IntStream.IntMapMultiConsumer ofIntStreamIntMapMultiConsumer(Pick p) {
        return (x, sink) -> sink.andThen(sink).accept(x);
    }

    static IntToLongFunction ofIntToLongFunction(Pick p) {
        return x -> (long) x;
    }

    static IntToDoubleFunction ofIntToDoubleFunction(Pick p) {
        return x -> (double) x;
    }

    static LongPredicate ofLongPredicate(Pick p) {
        return p.<LongPredicate>of(x -> x > 1, x -> x < 3, x -> false);
    }

    static LongUnaryOperator ofLongUnaryOperator(Pick p) {
        return x -> x * 2 + 1;
    }

    static LongBinaryOperator ofLongBinaryOperator(Pick p) {
        return (x, y) -> x * 3 + y;
    }

    static LongConsumer ofLongConsumer(Pick p) {
        return x -> p.calls.append(Show.of(x)).append(';');
    }

    static LongSupplier ofLongSupplier(Pick p) {
        return () -> 7;
    }

    static LongFunction ofLongFunction(Pick p) {
        return x -> Show.of(x);
    }

    static ToLongFunction ofToLongFunction(Pick p) {
        return x -> String.valueOf(x).length();
    }

    static ObjLongConsumer ofObjLongConsumer(Pick p) {
        return (x, y) -> p.calls.append(Show.of(y));
    }

    static LongFunction ofLongStreamOfLong(Pick p) {
        return x -> LongStream.of(x, 1);
    }

    static Function ofLongStreamFunction(Pick p) {
        return x -> LongStream.of(1, 2);
    }

    static Supplier ofLongSpliteratorSupplier(Pick p) {
        return () -> LongStream.of(1).spliterator();
    }

    static LongStream.LongMapMultiConsumer ofLongStreamLongMapMultiConsumer(Pick p) {
        return (x, sink) -> sink.andThen(sink).accept(x);
    }

    static LongToIntFunction ofLongToIntFunction(Pick p) {
        return x -> (int) x;
    }

    static LongToDoubleFunction ofLongToDoubleFunction(Pick p) {
        return x -> (double) x;
    }

    static DoublePredicate ofDoublePredicate(Pick p) {
        return p.<DoublePredicate>of(x -> x > 1, x -> x < 3, x -> false);
    }

    static DoubleUnaryOperator ofDoubleUnaryOperator(Pick p) {
        return x -> x * 2 + 1;
    }

    static DoubleBinaryOperator ofDoubleBinaryOperator(Pick p) {
        return (x, y) -> x * 3 + y;
    }

    static DoubleConsumer ofDoubleConsumer(Pick p) {
        return x -> p.calls.append(Show.of(x)).append(';');
    }

    static DoubleSupplier ofDoubleSupplier(Pick p) {
        return () -> 7;
    }

    static DoubleFunction ofDoubleFunction(Pick p) {
        return x -> Show.of(x);
    }

    static ToDoubleFunction ofToDoubleFunction(Pick p) {
        return x -> String.valueOf(x).length();
    }

    static ObjDoubleConsumer ofObjDoubleConsumer(Pick p) {
        return (x, y) -> p.calls.append(Show.of(y));
    }

    static DoubleFunction ofDoubleStreamOfDouble(Pick p) {
        return x -> DoubleStream.of(x, 1);
    }

    static Function ofDoubleStreamFunction(Pick p) {
        return x -> DoubleStream.of(1, 2);
    }

    static Supplier ofDoubleSpliteratorSupplier(Pick p) {
        return () -> DoubleStream.of(1).spliterator();
    }

    static DoubleStream.DoubleMapMultiConsumer ofDoubleStreamDoubleMapMultiConsumer(Pick p) {
        return (x, sink) -> sink.andThen(sink).accept(x);
    }

    static DoubleToIntFunction ofDoubleToIntFunction(Pick p) {
        return x -> (int) x;
    }

    static DoubleToLongFunction ofDoubleToLongFunction(Pick p) {
        return x -> (long) x;
    }
}
