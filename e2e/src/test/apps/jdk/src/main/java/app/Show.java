package app;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalQuery;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.Base64;
import java.util.Calendar;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.DoubleSummaryStatistics;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringTokenizer;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Turns any result into text that does not depend on the class which happens to implement it. */
@SuppressWarnings({"unchecked", "rawtypes"})
final class Show {
    private static final int MOST_ITEMS = 40;

    /** A result whose order the JDK leaves open. */
    record AnyOrder(Object value) {}

    static String thrown(Throwable thrown) {
        return "throws " + thrown.getClass().getName();
    }

    /** What an action gives, or the class of what it throws. */
    static String attempt(Callable<?> action) {
        try {
            return of(action.call());
        } catch (Throwable thrown) {
            return thrown(thrown);
        }
    }

    /** For a value that changes from run to run. */
    static String shape(Object value) {
        return value == null ? "null" : "something";
    }

    /** For a result that the JDK allows to be off in its last bit. */
    static String roughly(double value) {
        return of((float) value);
    }

    /** It leaves the value as it is, so it shows less of streams, iterators and functions. */
    static String briefly(Object value) {
        boolean isUsedUp = value instanceof Iterator
                || value instanceof BaseStream
                || value instanceof Spliterator
                || value instanceof Enumeration
                || value instanceof Reader
                || value instanceof InputStream;
        String kind = value instanceof Collection || value instanceof Map
                ? value.getClass().getName()
                : "";
        return isUsedUp || kind.isEmpty() && isCode(value) ? "(code)" : kind + attempt(() -> value);
    }

    private static boolean isCode(Object value) {
        return value instanceof Comparator
                || value instanceof Function
                || value instanceof BiFunction
                || value instanceof Predicate
                || value instanceof BiPredicate
                || value instanceof Consumer
                || value instanceof BiConsumer
                || value instanceof Collector
                || value instanceof RandomGenerator
                || value instanceof CompletableFuture;
    }

    static String of(Object value) {
        if (value == null || value instanceof CharSequence || value instanceof Enum && !(value instanceof Comparator)) {
            return String.valueOf(value);
        } else if (value instanceof Double || value instanceof Float) {
            // Before Java 19, the JVM printed some numbers with a digit too many.
            double number = ((Number) value).doubleValue();
            return (value instanceof Float ? "F" : "D")
                    + (number == (int) number && number != 0 ? (int) number : Double.toHexString(number));
        } else if (value instanceof Number || value instanceof Boolean || value instanceof Character) {
            return (value instanceof Long ? "L" : "") + value;
        } else if (value instanceof AnyOrder any) {
            char[] text = of(any.value).toCharArray();
            Arrays.sort(text);
            return new String(text);
        }
        String text = ofContainer(value);
        text = text != null ? text : ofText(value);
        text = text != null ? text : ofCode(value);
        text = text != null ? text : value.toString();
        return text.startsWith(value.getClass().getName() + "@") ? "object" : text;
    }

    private static String items(Iterator<?> items) {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < MOST_ITEMS && items.hasNext(); i++) {
            text.append(i == 0 ? "" : ", ").append(of(items.next()));
        }
        return text + "]";
    }

    private static String items(int count, IntFunction<?> item) {
        StringBuilder text = new StringBuilder("{");
        for (int i = 0; i < count; i++) {
            text.append(i == 0 ? "" : ", ").append(of(item.apply(i)));
        }
        return text + "}";
    }

    private static String ofContainer(Object value) {
        return value instanceof Object[] a
                ? items(a.length, i -> a[i])
                : value instanceof int[] a
                        ? items(a.length, i -> a[i])
                        : value instanceof long[] a
                                ? items(a.length, i -> a[i])
                                : value instanceof double[] a
                                        ? items(a.length, i -> a[i])
                                        : value instanceof float[] a
                                                ? items(a.length, i -> a[i])
                                                : value instanceof short[] a
                                                        ? items(a.length, i -> a[i])
                                                        : value instanceof byte[] a
                                                                ? items(a.length, i -> a[i])
                                                                : value instanceof char[] a
                                                                        ? items(a.length, i -> a[i])
                                                                        : value instanceof boolean[] a
                                                                                ? items(a.length, i -> a[i])
                                                                                : value instanceof Collection<?> all
                                                                                        ? all.size()
                                                                                                + items(all.iterator())
                                                                                        : value instanceof Map<?, ?> map
                                                                                                ? map.size()
                                                                                                        + items(
                                                                                                                map.entrySet()
                                                                                                                        .iterator())
                                                                                                : value
                                                                                                                instanceof
                                                                                                                Map
                                                                                                                                        .Entry<
                                                                                                                                ?,
                                                                                                                                ?>
                                                                                                                        entry
                                                                                                        ? of(
                                                                                                                        entry
                                                                                                                                .getKey())
                                                                                                                + "="
                                                                                                                + of(
                                                                                                                        entry
                                                                                                                                .getValue())
                                                                                                        : value
                                                                                                                        instanceof
                                                                                                                        Optional<
                                                                                                                                        ?>
                                                                                                                                maybe
                                                                                                                ? "Optional "
                                                                                                                        + (maybe
                                                                                                                                        .isPresent()
                                                                                                                                ? of(
                                                                                                                                        maybe
                                                                                                                                                .get())
                                                                                                                                : "-")
                                                                                                                : value
                                                                                                                                instanceof
                                                                                                                                OptionalDouble
                                                                                                                                        maybe
                                                                                                                        ? "Optional "
                                                                                                                                + (maybe
                                                                                                                                                .isPresent()
                                                                                                                                        ? of(
                                                                                                                                                maybe
                                                                                                                                                        .getAsDouble())
                                                                                                                                        : "-")
                                                                                                                        : value
                                                                                                                                        instanceof
                                                                                                                                        Iterator<
                                                                                                                                                        ?>
                                                                                                                                                rest
                                                                                                                                ? items(
                                                                                                                                        rest)
                                                                                                                                : value
                                                                                                                                                        instanceof
                                                                                                                                                        StringTokenizer
                                                                                                                                                || value
                                                                                                                                                        instanceof
                                                                                                                                                        Enumeration
                                                                                                                                        ? items(
                                                                                                                                                ((Enumeration<
                                                                                                                                                                        ?>)
                                                                                                                                                                value)
                                                                                                                                                        .asIterator())
                                                                                                                                        : value
                                                                                                                                                        instanceof
                                                                                                                                                        Stream
                                                                                                                                                                                .Builder<
                                                                                                                                                                        ?>
                                                                                                                                                                builder
                                                                                                                                                ? attempt(
                                                                                                                                                        builder
                                                                                                                                                                ::build)
                                                                                                                                                : value
                                                                                                                                                                instanceof
                                                                                                                                                                IntStream
                                                                                                                                                                                .Builder
                                                                                                                                                                        builder
                                                                                                                                                        ? attempt(
                                                                                                                                                                builder
                                                                                                                                                                        ::build)
                                                                                                                                                        : value
                                                                                                                                                                        instanceof
                                                                                                                                                                        LongStream
                                                                                                                                                                                        .Builder
                                                                                                                                                                                builder
                                                                                                                                                                ? attempt(
                                                                                                                                                                        builder
                                                                                                                                                                                ::build)
                                                                                                                                                                : value
                                                                                                                                                                                instanceof
                                                                                                                                                                                DoubleStream
                                                                                                                                                                                                .Builder
                                                                                                                                                                                        builder
                                                                                                                                                                        ? attempt(
                                                                                                                                                                                builder
                                                                                                                                                                                        ::build)
                                                                                                                                                                        : value
                                                                                                                                                                                        instanceof
                                                                                                                                                                                        Spliterator<
                                                                                                                                                                                                        ?>
                                                                                                                                                                                                rest
                                                                                                                                                                                ? items(
                                                                                                                                                                                        Spliterators
                                                                                                                                                                                                .iterator(
                                                                                                                                                                                                        rest))
                                                                                                                                                                                : value
                                                                                                                                                                                                instanceof
                                                                                                                                                                                                BaseStream<
                                                                                                                                                                                                                ?,
                                                                                                                                                                                                                ?>
                                                                                                                                                                                                        stream
                                                                                                                                                                                        ? drained(
                                                                                                                                                                                                stream)
                                                                                                                                                                                        : value
                                                                                                                                                                                                        instanceof
                                                                                                                                                                                                        ByteBuffer
                                                                                                                                                                                                                b
                                                                                                                                                                                                ? b
                                                                                                                                                                                                                .position()
                                                                                                                                                                                                        + "/"
                                                                                                                                                                                                        + b
                                                                                                                                                                                                                .capacity()
                                                                                                                                                                                                        + items(
                                                                                                                                                                                                                b
                                                                                                                                                                                                                        .limit(),
                                                                                                                                                                                                                b
                                                                                                                                                                                                                        ::get)
                                                                                                                                                                                                : null;
    }

    private static String drained(BaseStream<?, ?> stream) {
        Stream<?> boxed = stream instanceof IntStream s
                ? s.boxed()
                : stream instanceof LongStream s
                        ? s.boxed()
                        : stream instanceof DoubleStream s ? s.boxed() : (Stream<?>) stream;
        return stream.isParallel() + of(boxed.sequential().limit(MOST_ITEMS).toArray());
    }

    private static String ofText(Object value) {
        LocalDateTime local = LocalDateTime.of(2024, 3, 5, 14, 7, 9, 120_000_000);
        return value instanceof Throwable thrown
                ? thrown.getClass().getName() + " " + (thrown.getCause() != null)
                : value instanceof MatchResult match
                        ? attempt(() -> match.start() + "-" + match.end() + items(match.groupCount() + 1, match::group))
                        : value instanceof Calendar calendar
                                ? attempt(() -> calendar.getTimeInMillis() + items(Calendar.FIELD_COUNT, calendar::get))
                                : value instanceof Date date
                                        ? "Date " + date.getTime()
                                        : value instanceof TimeZone zone
                                                ? zone.getID() + zone.getOffset(1_720_000_000_000L)
                                                : value instanceof ZoneRules rules
                                                        ? "Rules " + rules.getOffset(local)
                                                        : value instanceof Clock clock
                                                                ? "Clock " + clock.getZone()
                                                                : value instanceof LongSummaryStatistics all
                                                                        ? of(new Object[] {
                                                                            all.getCount(),
                                                                            all.getSum(),
                                                                            all.getMin(),
                                                                            all.getMax()
                                                                        })
                                                                        : value instanceof DoubleSummaryStatistics all
                                                                                ? of(new Object[] {
                                                                                    all.getCount(),
                                                                                    all.getSum(),
                                                                                    all.getMin(),
                                                                                    all.getMax()
                                                                                })
                                                                                : value
                                                                                                instanceof
                                                                                                DateTimeFormatterBuilder
                                                                                                        builder
                                                                                        ? of(builder.toFormatter())
                                                                                        : value
                                                                                                        instanceof
                                                                                                        DateTimeFormatter
                                                                                                                format
                                                                                                ? attempt(
                                                                                                        () ->
                                                                                                                format
                                                                                                                        .format(
                                                                                                                                local
                                                                                                                                        .atZone(
                                                                                                                                                ZoneId
                                                                                                                                                        .of(
                                                                                                                                                                "America/New_York"))))
                                                                                                : value
                                                                                                                        instanceof
                                                                                                                        TemporalAccessor
                                                                                                                                time
                                                                                                                && !(value
                                                                                                                        instanceof
                                                                                                                        Comparable)
                                                                                                        ? items(
                                                                                                                ChronoField
                                                                                                                        .values()
                                                                                                                        .length,
                                                                                                                i ->
                                                                                                                        time
                                                                                                                                        .isSupported(
                                                                                                                                                ChronoField
                                                                                                                                                        .values()[
                                                                                                                                                        i])
                                                                                                                                ? time
                                                                                                                                        .getLong(
                                                                                                                                                ChronoField
                                                                                                                                                        .values()[
                                                                                                                                                        i])
                                                                                                                                : "")
                                                                                                        : value
                                                                                                                        instanceof
                                                                                                                        NumberFormat
                                                                                                                                format
                                                                                                                ? attempt(
                                                                                                                        () ->
                                                                                                                                format
                                                                                                                                                .format(
                                                                                                                                                        -1234.5678)
                                                                                                                                        + " "
                                                                                                                                        + format
                                                                                                                                                .format(
                                                                                                                                                        0.25)
                                                                                                                                        + " "
                                                                                                                                        + format
                                                                                                                                                .format(
                                                                                                                                                        12L))
                                                                                                                : value
                                                                                                                                instanceof
                                                                                                                                DateFormat
                                                                                                                                        format
                                                                                                                        ? attempt(
                                                                                                                                () ->
                                                                                                                                        format
                                                                                                                                                .format(
                                                                                                                                                        new Date(
                                                                                                                                                                1_709_647_629_120L)))
                                                                                                                        : value
                                                                                                                                        instanceof
                                                                                                                                        MessageFormat
                                                                                                                                                format
                                                                                                                                ? attempt(
                                                                                                                                        format
                                                                                                                                                ::toPattern)
                                                                                                                                : value
                                                                                                                                                instanceof
                                                                                                                                                Format
                                                                                                                                        ? "Format"
                                                                                                                                        : value
                                                                                                                                                        instanceof
                                                                                                                                                        java
                                                                                                                                                                        .util
                                                                                                                                                                        .Formatter
                                                                                                                                                                formatter
                                                                                                                                                ? attempt(
                                                                                                                                                        formatter
                                                                                                                                                                ::out)
                                                                                                                                                : value
                                                                                                                                                                instanceof
                                                                                                                                                                DecimalFormatSymbols
                                                                                                                                                                        symbols
                                                                                                                                                        ? attempt(
                                                                                                                                                                () ->
                                                                                                                                                                        new DecimalFormat(
                                                                                                                                                                                "¤¤#,##0.0%;-¤0",
                                                                                                                                                                                symbols))
                                                                                                                                                        : value
                                                                                                                                                                        instanceof
                                                                                                                                                                        DateFormatSymbols
                                                                                                                                                                                symbols
                                                                                                                                                                ? attempt(
                                                                                                                                                                        () ->
                                                                                                                                                                                new SimpleDateFormat(
                                                                                                                                                                                        "G MMM MMMM E EEEE a",
                                                                                                                                                                                        symbols))
                                                                                                                                                                : value
                                                                                                                                                                                instanceof
                                                                                                                                                                                FieldPosition
                                                                                                                                                                                        field
                                                                                                                                                                        ? field
                                                                                                                                                                                        .getBeginIndex()
                                                                                                                                                                                + "-"
                                                                                                                                                                                + field
                                                                                                                                                                                        .getEndIndex()
                                                                                                                                                                        : value
                                                                                                                                                                                        instanceof
                                                                                                                                                                                        ParsePosition
                                                                                                                                                                                                position
                                                                                                                                                                                ? position
                                                                                                                                                                                                .getIndex()
                                                                                                                                                                                        + "/"
                                                                                                                                                                                        + position
                                                                                                                                                                                                .getErrorIndex()
                                                                                                                                                                                : value
                                                                                                                                                                                                instanceof
                                                                                                                                                                                                Locale
                                                                                                                                                                                                                .Builder
                                                                                                                                                                                                        builder
                                                                                                                                                                                        ? of(
                                                                                                                                                                                                builder
                                                                                                                                                                                                        .build())
                                                                                                                                                                                        : value
                                                                                                                                                                                                        instanceof
                                                                                                                                                                                                        Reader
                                                                                                                                                                                                                in
                                                                                                                                                                                                ? items(
                                                                                                                                                                                                        8,
                                                                                                                                                                                                        i ->
                                                                                                                                                                                                                attempt(
                                                                                                                                                                                                                        in
                                                                                                                                                                                                                                ::read))
                                                                                                                                                                                                : value
                                                                                                                                                                                                                instanceof
                                                                                                                                                                                                                InputStream
                                                                                                                                                                                                                        in
                                                                                                                                                                                                        ? items(
                                                                                                                                                                                                                8,
                                                                                                                                                                                                                i ->
                                                                                                                                                                                                                        attempt(
                                                                                                                                                                                                                                in
                                                                                                                                                                                                                                        ::read))
                                                                                                                                                                                                        : value
                                                                                                                                                                                                                        instanceof
                                                                                                                                                                                                                        ByteArrayOutputStream
                                                                                                                                                                                                                                out
                                                                                                                                                                                                                ? of(
                                                                                                                                                                                                                        out
                                                                                                                                                                                                                                .toByteArray())
                                                                                                                                                                                                                : value
                                                                                                                                                                                                                                instanceof
                                                                                                                                                                                                                                Base64
                                                                                                                                                                                                                                                .Encoder
                                                                                                                                                                                                                                        coder
                                                                                                                                                                                                                        ? coder
                                                                                                                                                                                                                                .encodeToString(
                                                                                                                                                                                                                                        new byte
                                                                                                                                                                                                                                                [] {
                                                                                                                                                                                                                                            -1,
                                                                                                                                                                                                                                            -2,
                                                                                                                                                                                                                                            -3,
                                                                                                                                                                                                                                            -4,
                                                                                                                                                                                                                                            -5,
                                                                                                                                                                                                                                            6,
                                                                                                                                                                                                                                            7
                                                                                                                                                                                                                                        })
                                                                                                                                                                                                                        : value
                                                                                                                                                                                                                                        instanceof
                                                                                                                                                                                                                                        CompletableFuture<
                                                                                                                                                                                                                                                        ?>
                                                                                                                                                                                                                                                future
                                                                                                                                                                                                                                ? "Future "
                                                                                                                                                                                                                                        + (future
                                                                                                                                                                                                                                                        .isDone()
                                                                                                                                                                                                                                                ? attempt(
                                                                                                                                                                                                                                                        future
                                                                                                                                                                                                                                                                ::join)
                                                                                                                                                                                                                                                : "pending")
                                                                                                                                                                                                                                : null;
    }

    /** What the code makes of some inputs. */
    private static String ofCode(Object value) {
        Object[] words = {"a", "B", "ab", null};
        return value instanceof Comparator order
                ? items(16, i -> attempt(() -> Integer.signum(order.compare(words[i / 4], words[i % 4]))))
                : value instanceof Function function
                        ? items(4, i -> attempt(() -> function.apply(words[i])))
                        : value instanceof BiFunction function
                                ? items(4, i -> attempt(() -> function.apply("a", words[i])))
                                : value instanceof Predicate test
                                        ? items(4, i -> attempt(() -> test.test(words[i])))
                                        : value instanceof BiPredicate test
                                                ? items(4, i -> attempt(() -> test.test("a", words[i])))
                                                : value instanceof IntPredicate test
                                                        ? items(4, test::test)
                                                        : value instanceof LongPredicate test
                                                                ? items(4, test::test)
                                                                : value instanceof DoublePredicate test
                                                                        ? items(4, test::test)
                                                                        : value instanceof IntUnaryOperator operator
                                                                                ? items(4, operator::applyAsInt)
                                                                                : value
                                                                                                instanceof
                                                                                                LongUnaryOperator
                                                                                                        operator
                                                                                        ? items(
                                                                                                4,
                                                                                                operator::applyAsLong)
                                                                                        : value
                                                                                                        instanceof
                                                                                                        DoubleUnaryOperator
                                                                                                                operator
                                                                                                ? items(
                                                                                                        4,
                                                                                                        operator
                                                                                                                ::applyAsDouble)
                                                                                                : value
                                                                                                                instanceof
                                                                                                                Collector
                                                                                                                        collector
                                                                                                        ? items(
                                                                                                                3,
                                                                                                                i ->
                                                                                                                        attempt(
                                                                                                                                () ->
                                                                                                                                        Stream
                                                                                                                                                .of(
                                                                                                                                                        "pear",
                                                                                                                                                        "fig",
                                                                                                                                                        "plum",
                                                                                                                                                        "fig",
                                                                                                                                                        "a")
                                                                                                                                                .limit(
                                                                                                                                                        i
                                                                                                                                                                        * i
                                                                                                                                                                + i)
                                                                                                                                                .collect(
                                                                                                                                                        collector)))
                                                                                                        : value
                                                                                                                        instanceof
                                                                                                                        RandomGenerator
                                                                                                                                random
                                                                                                                ? "Random"
                                                                                                                : value
                                                                                                                                        instanceof
                                                                                                                                        TemporalAdjuster
                                                                                                                                                adjuster
                                                                                                                                && !(value
                                                                                                                                        instanceof
                                                                                                                                        Comparable)
                                                                                                                        ? attempt(
                                                                                                                                () ->
                                                                                                                                        LocalDate
                                                                                                                                                .of(
                                                                                                                                                        2024,
                                                                                                                                                        2,
                                                                                                                                                        29)
                                                                                                                                                .with(
                                                                                                                                                        adjuster))
                                                                                                                        : value
                                                                                                                                        instanceof
                                                                                                                                        TemporalQuery<
                                                                                                                                                        ?>
                                                                                                                                                query
                                                                                                                                ? attempt(
                                                                                                                                        () ->
                                                                                                                                                ZonedDateTime
                                                                                                                                                        .of(
                                                                                                                                                                2024,
                                                                                                                                                                2,
                                                                                                                                                                29,
                                                                                                                                                                1,
                                                                                                                                                                2,
                                                                                                                                                                3,
                                                                                                                                                                4,
                                                                                                                                                                ZoneId
                                                                                                                                                                        .of(
                                                                                                                                                                                "Asia/Tokyo"))
                                                                                                                                                        .query(
                                                                                                                                                                query))
                                                                                                                                : null;
    }
}
