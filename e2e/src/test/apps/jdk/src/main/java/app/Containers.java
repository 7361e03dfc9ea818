package app;

import static app.Scalars.*;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayReader;
import java.io.CharArrayWriter;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.Stack;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Collections, streams and other holders of values. */
@SuppressWarnings({"unchecked", "rawtypes"})
final class Containers {
    static List<Object> words(Pick p) {
        return Arrays.asList(p.of(
                new Object[0],
                new Object[] {"a"},
                new Object[] {"b", "a"},
                new Object[] {"a", "b", "c", "fig"},
                new Object[] {"fig", "a", "zebra", "B", "a", "c"}));
    }

    static <M extends Map> M filled(M map, Pick p) {
        words(p).forEach(word -> map.put(word, word.equals("a") ? "b" : word));
        return map;
    }

    private static <C extends Collection> C filled(C items, Pick p) {
        items.addAll(words(p));
        return items;
    }

    static List ofList(Pick p) {
        return switch (p.below(11)) {
            case 0 -> ofLinkedList(p);
            case 1 -> List.copyOf(words(p));
            case 2 -> words(p);
            case 3 -> Collections.unmodifiableList(ofArrayList(p));
            case 4 -> filled(new ArrayList<>(List.of("x", "y")), p).subList(1, 2);
            case 5 -> words(p).stream().toList();
            case 6 -> Collections.singletonList("a");
            case 7 -> Collections.emptyList();
            case 8 -> Collections.nCopies(3, "a");
            default -> ofArrayList(p);
        };
    }

    static Set ofSet(Pick p) {
        return switch (p.below(8)) {
            case 0 -> ofTreeSet(p);
            case 1 -> ofLinkedHashSet(p);
            case 2 -> p.of(Set.of(), Set.of("a"));
            case 3 -> Collections.unmodifiableSet(ofHashSet(p));
            case 4 -> ofHashMap(p).keySet();
            case 5 -> p.of(Collections.emptySet(), Collections.singleton("a"));
            default -> ofHashSet(p);
        };
    }

    static Map ofMap(Pick p) {
        return switch (p.below(7)) {
            case 0 -> ofTreeMap(p);
            case 1 -> ofLinkedHashMap(p);
            case 2 -> p.of(Map.of(), Map.of("a", "b"));
            case 3 -> Collections.unmodifiableMap(ofHashMap(p));
            case 4 -> p.of(Collections.emptyMap(), Collections.singletonMap("a", "b"));
            default -> ofHashMap(p);
        };
    }

    static NavigableMap ofNavigableMap(Pick p) {
        TreeMap map = ofTreeMap(p);
        return p.of(
                map,
                map.descendingMap(),
                map.headMap("c", true),
                map.descendingMap().headMap("b", false),
                Collections.unmodifiableNavigableMap(map));
    }

    static NavigableSet ofNavigableSet(Pick p) {
        TreeSet set = ofTreeSet(p);
        return p.of(
                set,
                set.descendingSet(),
                set.tailSet("b", false),
                ofTreeMap(p).navigableKeySet(),
                Collections.unmodifiableNavigableSet(set));
    }

    static Iterator ofIterator(Pick p) {
        Iterator items = ofCollection(p).iterator();
        if (items.hasNext() && p.oneIn(2)) {
            items.next();
        }
        return items;
    }

    static ListIterator ofListIterator(Pick p) {
        ListIterator items = ofList(p).listIterator();
        if (items.hasNext() && p.oneIn(2)) {
            items.next();
        }
        return items;
    }

    static BitSet ofBitSet(Pick p) {
        return BitSet.valueOf(p.of(new long[0], new long[] {0b10110}, new long[] {-1, 1L << 36}, new long[] {0, 0, 5}));
    }

    static EnumMap ofEnumMap(Pick p) {
        EnumMap map = new EnumMap<>(DayOfWeek.class);
        ofEnumSet(p).forEach(day -> map.put(day, "a"));
        return map;
    }

    static CompletableFuture ofCompletableFuture(Pick p) {
        return p.of(
                CompletableFuture.completedFuture("a"),
                CompletableFuture.completedFuture(null),
                CompletableFuture.failedFuture(new IOException()),
                new CompletableFuture<>(),
                CompletableFuture.failedFuture(new CancellationException()));
    }

    static StringJoiner ofStringJoiner(Pick p) {
        StringJoiner joiner = new StringJoiner(", ", "<", ">");
        words(p).forEach(word -> joiner.add((String) word));
        return joiner;
    }

    static LinkedList ofLinkedList(Pick p) {
        return filled(new LinkedList<>(), p);
    }

    static Vector ofVector(Pick p) {
        return filled(new Vector<>(), p);
    }

    static Stack ofStack(Pick p) {
        return filled(new Stack<>(), p);
    }

    static ArrayDeque ofArrayDeque(Pick p) {
        return filled(new ArrayDeque<>(), p);
    }

    static PriorityQueue ofPriorityQueue(Pick p) {
        return filled(new PriorityQueue<>(), p);
    }

    static HashSet ofHashSet(Pick p) {
        return filled(new HashSet<>(), p);
    }

    static LinkedHashSet ofLinkedHashSet(Pick p) {
        return filled(new LinkedHashSet<>(), p);
    }

    static TreeSet ofTreeSet(Pick p) {
        return filled(new TreeSet<>(), p);
    }

    static HashMap ofHashMap(Pick p) {
        return filled(new HashMap<>(), p);
    }

    static TreeMap ofTreeMap(Pick p) {
        return filled(new TreeMap<>(), p);
    }

    static Hashtable ofHashtable(Pick p) {
        return filled(new Hashtable<>(), p);
    }

    static WeakHashMap ofWeakHashMap(Pick p) {
        return filled(new WeakHashMap<>(), p);
    }

    static IdentityHashMap ofIdentityHashMap(Pick p) {
        return filled(new IdentityHashMap<>(), p);
    }

    static ConcurrentHashMap ofConcurrentHashMap(Pick p) {
        return filled(new ConcurrentHashMap<>(), p);
    }

    static ConcurrentSkipListMap ofConcurrentSkipListMap(Pick p) {
        return filled(new ConcurrentSkipListMap<>(), p);
    }

    static ConcurrentSkipListSet ofConcurrentSkipListSet(Pick p) {
        return filled(new ConcurrentSkipListSet<>(), p);
    }

    static ConcurrentLinkedQueue ofConcurrentLinkedQueue(Pick p) {
        return filled(new ConcurrentLinkedQueue<>(), p);
    }

    static ConcurrentLinkedDeque ofConcurrentLinkedDeque(Pick p) {
        return filled(new ConcurrentLinkedDeque<>(), p);
    }

    static CopyOnWriteArrayList ofCopyOnWriteArrayList(Pick p) {
        return filled(new CopyOnWriteArrayList<>(), p);
    }

    static CopyOnWriteArraySet ofCopyOnWriteArraySet(Pick p) {
        return filled(new CopyOnWriteArraySet<>(), p);
    }

    static LinkedBlockingDeque ofLinkedBlockingDeque(Pick p) {
        return filled(new LinkedBlockingDeque<>(), p);
    }

    static ArrayList ofArrayList(Pick p) {
        return p.oneIn(8) ? new ArrayList<>(Arrays.asList("b", null, "a")) : new ArrayList<>(words(p));
    }

    static LinkedHashMap ofLinkedHashMap(Pick p) {
        return filled(new LinkedHashMap<>(4, 0.75f, p.oneIn(3)), p);
    }

    static Properties ofProperties(Pick p) {
        return filled(new Properties(), p);
    }

    static LinkedBlockingQueue ofLinkedBlockingQueue(Pick p) {
        return filled(new LinkedBlockingQueue<>(6), p);
    }

    static ArrayBlockingQueue ofArrayBlockingQueue(Pick p) {
        return filled(new ArrayBlockingQueue<>(6), p);
    }

    static ConcurrentHashMap.KeySetView ofConcurrentHashMapKeySetView(Pick p) {
        return filled(ConcurrentHashMap.newKeySet(), p);
    }

    static Collection ofCollection(Pick p) {
        return p.oneIn(6) ? ofLinkedHashMap(p).values() : p.oneIn(3) ? ofSet(p) : ofList(p);
    }

    static Iterable ofIterable(Pick p) {
        return ofCollection(p);
    }

    static Deque ofDeque(Pick p) {
        return p.oneIn(2) ? ofArrayDeque(p) : ofLinkedList(p);
    }

    static Queue ofQueue(Pick p) {
        return p.oneIn(3) ? Collections.asLifoQueue(ofDeque(p)) : ofDeque(p);
    }

    static SortedMap ofSortedMap(Pick p) {
        return ofNavigableMap(p);
    }

    static SortedSet ofSortedSet(Pick p) {
        return ofNavigableSet(p);
    }

    static EnumSet ofEnumSet(Pick p) {
        return p.of(
                EnumSet.noneOf(DayOfWeek.class),
                EnumSet.of(DayOfWeek.FRIDAY, DayOfWeek.MONDAY),
                EnumSet.allOf(DayOfWeek.class));
    }

    static Enum ofEnum(Pick p) {
        return p.of(DayOfWeek.values());
    }

    static Enum[] ofEnumArray(Pick p) {
        return new DayOfWeek[] {DayOfWeek.SUNDAY, DayOfWeek.TUESDAY};
    }

    static Enum ofDay(Pick p) {
        return p.oneIn(10) ? Month.MAY : ofEnum(p);
    }

    static Class ofEnumClass(Pick p) {
        return DayOfWeek.class;
    }

    static Map.Entry ofMapEntry(Pick p) {
        return p.of(
                Map.entry("a", "b"),
                new AbstractMap.SimpleEntry<>("a", null),
                new HashMap<>(Map.of("c", "c")).entrySet().iterator().next());
    }

    static Map.Entry[] ofMapEntryArray(Pick p) {
        return p.of(new Map.Entry[0], new Map.Entry[] {Map.entry("a", "b")}, new Map.Entry[] {
            Map.entry("a", "b"), Map.entry("a", "c")
        });
    }

    static AbstractMap.SimpleEntry ofAbstractMapSimpleEntry(Pick p) {
        return new AbstractMap.SimpleEntry<>(ofObject(p), p.of("a", null));
    }

    static AbstractMap.SimpleImmutableEntry ofAbstractMapSimpleImmutableEntry(Pick p) {
        return new AbstractMap.SimpleImmutableEntry<>(ofObject(p), p.of("a", null));
    }

    static Enumeration ofEnumeration(Pick p) {
        return Collections.enumeration(words(p));
    }

    static Spliterator ofSpliterator(Pick p) {
        return words(p).spliterator();
    }

    static Spliterator.OfInt ofSpliteratorOfInt(Pick p) {
        return Arrays.spliterator(ofIntArray(p));
    }

    static Spliterator.OfLong ofSpliteratorOfLong(Pick p) {
        return Arrays.spliterator(ofLongArray(p));
    }

    static Spliterator.OfDouble ofSpliteratorOfDouble(Pick p) {
        return Arrays.spliterator(ofDoubleArray(p));
    }

    static PrimitiveIterator.OfInt ofPrimitiveIteratorOfInt(Pick p) {
        return ofIntStream(p).iterator();
    }

    static PrimitiveIterator.OfLong ofPrimitiveIteratorOfLong(Pick p) {
        return ofLongStream(p).iterator();
    }

    static PrimitiveIterator.OfDouble ofPrimitiveIteratorOfDouble(Pick p) {
        return ofDoubleStream(p).iterator();
    }

    static Stream ofStream(Pick p) {
        return p.oneIn(10) ? Stream.of("a", null) : words(p).stream();
    }

    static IntStream ofIntStream(Pick p) {
        return Arrays.stream(ofIntArray(p));
    }

    static LongStream ofLongStream(Pick p) {
        return Arrays.stream(ofLongArray(p));
    }

    static DoubleStream ofDoubleStream(Pick p) {
        return Arrays.stream(ofDoubleArray(p));
    }

    static Stream.Builder ofStreamBuilder(Pick p) {
        return Stream.builder().add("a");
    }

    static IntStream.Builder ofIntStreamBuilder(Pick p) {
        return IntStream.builder().add(1);
    }

    static LongStream.Builder ofLongStreamBuilder(Pick p) {
        return LongStream.builder().add(1);
    }

    static DoubleStream.Builder ofDoubleStreamBuilder(Pick p) {
        return DoubleStream.builder().add(1);
    }

    static Collector ofCollector(Pick p) {
        return p.of(Collectors.toList(), Collectors.counting(), Collectors.joining("/"), Collectors.toSet());
    }

    static Collector.Characteristics[] ofCollectorCharacteristicsArray(Pick p) {
        return new Collector.Characteristics[0];
    }

    static Optional ofOptional(Pick p) {
        return p.of(Optional.empty(), Optional.of("a"), Optional.of("b"));
    }

    static OptionalInt ofOptionalInt(Pick p) {
        return p.of(OptionalInt.empty(), OptionalInt.of(1), OptionalInt.of(0));
    }

    static OptionalLong ofOptionalLong(Pick p) {
        return p.of(OptionalLong.empty(), OptionalLong.of(1L << 40), OptionalLong.of(0));
    }

    static OptionalDouble ofOptionalDouble(Pick p) {
        return p.of(
                OptionalDouble.empty(), OptionalDouble.of(Double.NaN), OptionalDouble.of(0.0), OptionalDouble.of(-0.0));
    }

    static IntSummaryStatistics ofIntSummaryStatistics(Pick p) {
        return ofIntStream(p).summaryStatistics();
    }

    static LongSummaryStatistics ofLongSummaryStatistics(Pick p) {
        return ofLongStream(p).summaryStatistics();
    }

    static DoubleSummaryStatistics ofDoubleSummaryStatistics(Pick p) {
        return ofDoubleStream(p).summaryStatistics();
    }

    static StringTokenizer ofStringTokenizer(Pick p) {
        return new StringTokenizer(ofString(p), " ,a", p.oneIn(2));
    }

    static Random ofRandom(Pick p) {
        return new Random(p.of(42L, 0L, -1L, Long.MAX_VALUE));
    }

    static RandomGenerator ofRandomGenerator(Pick p) {
        return ofRandom(p);
    }

    static ThreadLocalRandom ofThreadLocalRandom(Pick p) {
        return ThreadLocalRandom.current();
    }

    static java.security.SecureRandom ofSecureRandom(Pick p) {
        return new java.security.SecureRandom();
    }

    static ThreadLocal ofThreadLocal(Pick p) {
        return p.of(new ThreadLocal<>(), ThreadLocal.withInitial(() -> "a"));
    }

    static AtomicBoolean ofAtomicBoolean(Pick p) {
        return new AtomicBoolean(ofBoolean(p));
    }

    static AtomicInteger ofAtomicInteger(Pick p) {
        return new AtomicInteger(p.of(0, 1, Integer.MAX_VALUE));
    }

    static AtomicLong ofAtomicLong(Pick p) {
        return new AtomicLong(p.of(0L, 1L, Long.MIN_VALUE));
    }

    static AtomicReference ofAtomicReference(Pick p) {
        return new AtomicReference<>(ofObject(p));
    }

    static AtomicIntegerArray ofAtomicIntegerArray(Pick p) {
        return new AtomicIntegerArray(ofIntArray(p));
    }

    static AtomicLongArray ofAtomicLongArray(Pick p) {
        return new AtomicLongArray(ofLongArray(p));
    }

    static AtomicReferenceArray ofAtomicReferenceArray(Pick p) {
        return new AtomicReferenceArray<>(ofObjectArray(p));
    }

    static LongAdder ofLongAdder(Pick p) {
        return new LongAdder();
    }

    static DoubleAdder ofDoubleAdder(Pick p) {
        return new DoubleAdder();
    }

    static LongAccumulator ofLongAccumulator(Pick p) {
        return new LongAccumulator(Math::max, 2);
    }

    static DoubleAccumulator ofDoubleAccumulator(Pick p) {
        return new DoubleAccumulator(Math::min, 2);
    }

    static CompletionStage ofCompletionStage(Pick p) {
        return ofCompletableFuture(p);
    }

    static CompletableFuture[] ofCompletableFutureArray(Pick p) {
        return p.oneIn(8)
                ? new CompletableFuture[0]
                : new CompletableFuture[] {ofCompletableFuture(p), ofCompletableFuture(p)};
    }

    static Executor ofExecutor(Pick p) {
        return Runnable::run;
    }

    static Base64.Encoder ofBase64Encoder(Pick p) {
        return p.of(
                Base64.getEncoder(), Base64.getUrlEncoder().withoutPadding(), Base64.getMimeEncoder(4, new byte[] {10
                }));
    }

    static Base64.Decoder ofBase64Decoder(Pick p) {
        return p.of(Base64.getDecoder(), Base64.getUrlDecoder(), Base64.getMimeDecoder());
    }

    static HexFormat ofHexFormat(Pick p) {
        return p.of(HexFormat.of(), HexFormat.ofDelimiter(",").withPrefix("#").withUpperCase());
    }

    static ByteBuffer ofByteBuffer(Pick p) {
        return ByteBuffer.wrap(ofByteArray(p));
    }

    static CharBuffer ofCharBuffer(Pick p) {
        return CharBuffer.wrap(ofCharArray(p));
    }

    static ByteOrder ofByteOrder(Pick p) {
        return p.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);
    }

    static InputStream ofInputStream(Pick p) {
        return ofByteArrayInputStream(p);
    }

    static ByteArrayInputStream ofByteArrayInputStream(Pick p) {
        return new ByteArrayInputStream(ofByteArray(p));
    }

    static BufferedInputStream ofBufferedInputStream(Pick p) {
        return new BufferedInputStream(ofInputStream(p), 3);
    }

    static DataInputStream ofDataInputStream(Pick p) {
        return new DataInputStream(ofInputStream(p));
    }

    static DataInput ofDataInput(Pick p) {
        return ofDataInputStream(p);
    }

    static PushbackInputStream ofPushbackInputStream(Pick p) {
        return new PushbackInputStream(ofInputStream(p), 2);
    }

    static OutputStream ofOutputStream(Pick p) {
        return ofByteArrayOutputStream(p);
    }

    static ByteArrayOutputStream ofByteArrayOutputStream(Pick p) {
        return p.watch(new ByteArrayOutputStream(2));
    }

    static BufferedOutputStream ofBufferedOutputStream(Pick p) {
        return p.flushing(new BufferedOutputStream(ofOutputStream(p), 3));
    }

    static DataOutputStream ofDataOutputStream(Pick p) {
        return new DataOutputStream(ofOutputStream(p));
    }

    static PrintStream ofPrintStream(Pick p) {
        return p.flushing(new PrintStream(ofOutputStream(p)));
    }

    static Reader ofReader(Pick p) {
        return ofStringReader(p);
    }

    static StringReader ofStringReader(Pick p) {
        return new StringReader(ofString(p));
    }

    static CharArrayReader ofCharArrayReader(Pick p) {
        return new CharArrayReader(ofCharArray(p));
    }

    static BufferedReader ofBufferedReader(Pick p) {
        return new BufferedReader(ofReader(p), 3);
    }

    static PushbackReader ofPushbackReader(Pick p) {
        return new PushbackReader(ofReader(p), 2);
    }

    static InputStreamReader ofInputStreamReader(Pick p) {
        return new InputStreamReader(
                new ByteArrayInputStream(ofString(p).getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8);
    }

    static Writer ofWriter(Pick p) {
        return ofStringWriter(p);
    }

    static StringWriter ofStringWriter(Pick p) {
        return p.watch(new StringWriter());
    }

    static CharArrayWriter ofCharArrayWriter(Pick p) {
        return new CharArrayWriter(2);
    }

    static BufferedWriter ofBufferedWriter(Pick p) {
        return p.flushing(new BufferedWriter(ofWriter(p), 3));
    }

    static OutputStreamWriter ofOutputStreamWriter(Pick p) {
        return p.flushing(new OutputStreamWriter(ofOutputStream(p), StandardCharsets.UTF_8));
    }

    static PrintWriter ofPrintWriter(Pick p) {
        return new PrintWriter(ofWriter(p));
    }

    static FilterInputStream ofFilterInputStream(Pick p) {
        return ofBufferedInputStream(p);
    }

    static FilterOutputStream ofFilterOutputStream(Pick p) {
        return new FilterOutputStream(ofOutputStream(p));
    }

    static Spliterators.AbstractSpliterator ofSpliteratorsAbstractSpliterator(Pick p) {
        return new Spliterators.AbstractSpliterator<>(0, Spliterator.SIZED) {
            @Override
            public boolean tryAdvance(Consumer<? super Object> action) {
                return false;
            }
        };
    }

    static List<String> ofWordsWithoutNull(Pick p) {
        return p.of(List.of(), List.of("a"), List.of("b", "fig", "x"));
    }

    /** Below it, the JVM would use other threads. */
    static long ofSequentialThreshold(Pick p) {
        return Long.MAX_VALUE;
    }
}
