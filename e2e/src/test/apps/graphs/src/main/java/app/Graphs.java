package app;

import java.math.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;

/** Makes seeded graphs of objects, with every type of the JDK that hot reload accepts. */
final class Graphs {
    enum Role { READER, WRITER { }, ADMIN }

    record Pair(Object first, Object second) {}

    static class Link {
        Object next;
        private final long serial;

        Link(long serial) {
            this.serial = serial;
        }

        @Override
        public String toString() {
            return "link" + serial;
        }
    }

    static final class Tagged extends ArrayList<Object> {
        String tag = "";
    }

    static final class Recent extends LinkedHashMap<Object, Object> {
        final int limit;

        Recent(int limit) {
            super(4, 0.5f, true);
            this.limit = limit;
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
            return size() > limit;
        }
    }

    private final Random random;
    private final List<Object> made = new ArrayList<>();
    private final List<Supplier<Object>> kinds = new ArrayList<>();
    private int depth;

    Graphs(int seed) {
        random = new Random(seed);
        addValues();
        addContainers();
    }

    /** One of each kind. Their parts are random, and some are shared or lead back. */
    List<Object> all() {
        List<Object> all = new ArrayList<>();
        kinds.forEach(kind -> all.add(make(kind)));
        return all;
    }

    private Object make(Supplier<Object> kind) {
        depth++;
        Object value = kind.get();
        depth--;
        made.add(value);
        return value;
    }

    private Object any() {
        return depth > 2 ? key() : !made.isEmpty() && random.nextInt(5) == 0 ? made.get(random.nextInt(made.size())) : make(kinds.get(random.nextInt(kinds.size())));
    }

    private int small() {
        return random.nextInt(40);
    }

    private Role role() {
        return List.of(Role.READER, Role.WRITER, Role.ADMIN).get(random.nextInt(3));
    }

    private Object key() {
        return switch (random.nextInt(4)) {
            case 0 -> role();
            case 1 -> new Link(random.nextLong());
            case 2 -> new Pair(role(), small());
            default -> "k" + small();
        };
    }

    private <T extends Collection<Object>> T filled(T items, Supplier<Object> item) {
        for (int left = random.nextInt(5); left > 0; left--) items.add(item.get());
        return items;
    }

    private <T extends Map<Object, Object>> T keyed(T map, Supplier<Object> key) {
        for (int left = random.nextInt(5); left > 0; left--) map.put(key.get(), any());
        return map;
    }

    private List<Object> list() {
        return filled(new ArrayList<>(), this::any);
    }

    @SafeVarargs
    private void add(Supplier<Object>... more) {
        kinds.addAll(List.of(more));
    }

    private void addValues() {
        Supplier<Instant> instant = () -> Instant.ofEpochSecond(random.nextInt(2_000_000_000), small());
        Supplier<ZonedDateTime> zoned = () -> instant.get().atZone(ZoneId.of("Europe/Paris"));
        add(random::nextInt, random::nextLong, random::nextDouble, random::nextFloat, random::nextBoolean, () -> (byte) -small(), () -> (short) small());
        add(() -> (char) (0xD800 + small()), () -> "1 é|\n" + small(), () -> -0.0, () -> Float.NaN, this::role, () -> DayOfWeek.FRIDAY, () -> Pair.class);
        add(() -> Optional.of(any()), Optional::empty, () -> OptionalInt.of(small()), () -> OptionalLong.of(small()), OptionalDouble::empty);
        add(() -> new BigInteger(90, random), () -> BigDecimal.valueOf(random.nextLong(), 3), () -> new MathContext(small(), RoundingMode.UP));
        add(instant::get, zoned::get, () -> zoned.get().toLocalDate(), () -> zoned.get().toLocalTime(), () -> zoned.get().toLocalDateTime());
        add(() -> zoned.get().toOffsetDateTime(), () -> zoned.get().toOffsetDateTime().toOffsetTime(), () -> ZoneOffset.ofHours(small() % 9));
        add(() -> Year.of(small()), () -> YearMonth.of(small(), 2), () -> MonthDay.of(2, 29), () -> Duration.ofMillis(small()), () -> Period.ofDays(small()));
        add(() -> new StringBuilder("b").append(small()), () -> new StringBuffer("b").append(small()), () -> new StringJoiner(",", "(", ")").add("j"));
        add(() -> new UUID(random.nextLong(), 1), () -> new Date(small()), () -> BitSet.valueOf(new long[] {random.nextLong()}));
        add(() -> new Random(small()), () -> java.util.Currency.getInstance("EUR"), () -> Locale.forLanguageTag("de-CH"), () -> new AtomicBoolean(true), () -> new AtomicInteger(small()));
        add(() -> new AtomicLong(small()), () -> new AtomicReference<>(key()), () -> new AtomicIntegerArray(new int[] {small()}));
        add(() -> new AtomicLongArray(new long[] {small()}), () -> new AtomicReferenceArray<>(new Object[] {key()}));
        add(() -> { var sum = new LongAdder(); sum.add(small()); return sum; }, () -> { var sum = new DoubleAdder(); sum.add(small()); return sum; });
        add(() -> new int[][] {{small()}, {}}, () -> new char[] {'c'}, () -> new double[] {random.nextDouble()}, () -> new Role[] {role(), null});
        add(() -> list().toArray(), () -> new Pair(any(), null), () -> Map.entry(key(), any()), () -> new AbstractMap.SimpleEntry<>(key(), any()));
        add(() -> {
            Link link = new Link(random.nextLong());
            made.add(link);
            link.next = random.nextBoolean() ? link : any();
            return link;
        });
    }

    private void addContainers() {
        List<Supplier<Collection<Object>>> ofAnything = List.of(ArrayList::new, LinkedList::new, ArrayDeque::new, Vector::new, Stack::new,
                CopyOnWriteArrayList::new, ConcurrentLinkedQueue::new, ConcurrentLinkedDeque::new, () -> new ArrayBlockingQueue<>(4),
                () -> new LinkedBlockingQueue<>(4), LinkedBlockingDeque::new);
        ofAnything.forEach(empty -> add(() -> filled(empty.get(), this::any)));
        List<Supplier<Collection<Object>>> ofKeys = List.of(HashSet::new, LinkedHashSet::new, CopyOnWriteArraySet::new,
                ConcurrentHashMap::newKeySet, () -> Collections.newSetFromMap(new IdentityHashMap<>()));
        ofKeys.forEach(empty -> add(() -> filled(empty.get(), this::key)));
        List<Supplier<Collection<Object>>> sorted = List.of(TreeSet::new, () -> new TreeSet<>(Collections.reverseOrder()),
                ConcurrentSkipListSet::new, PriorityQueue::new, () -> new PriorityQueue<>(Collections.reverseOrder()));
        sorted.forEach(empty -> add(() -> filled(empty.get(), this::role), () -> filled(empty.get(), this::small)));
        List<Supplier<Map<Object, Object>>> maps = List.of(HashMap::new, LinkedHashMap::new, IdentityHashMap::new, Hashtable::new,
                ConcurrentHashMap::new, () -> new Recent(3));
        maps.forEach(empty -> add(() -> keyed(empty.get(), this::key)));
        add(() -> keyed(new TreeMap<>(), this::role), () -> keyed(new ConcurrentSkipListMap<>(), this::small));
        add(() -> keyed(new TreeMap<>(), this::small).tailMap(5), () -> keyed(new TreeMap<>(), this::small).descendingMap());
        add(() -> keyed(new HashMap<>(512), () -> random.nextInt(5000)));
        add(() -> {
            // These keys share a bucket, which then becomes a tree.
            Map<Object, Object> crowded = new HashMap<>(64);
            for (int i = 0; i < 12; i++) crowded.put(64 * small(), i);
            return crowded;
        });
        add(() -> EnumSet.of(role(), role()), () -> EnumSet.noneOf(Role.class), () -> new EnumMap<>(Map.of(role(), any())), () -> new EnumMap<>(Role.class));
        add(() -> List.copyOf(list()), List::of, () -> Set.of(key()), () -> Map.of(key(), any()), () -> list().stream().toList());
        add(() -> Arrays.asList(any(), null), Collections::emptyList, Collections::emptySet, Collections::emptyMap);
        add(() -> Collections.singletonList(any()), () -> Collections.singleton(key()), () -> Collections.singletonMap(key(), any()));
        add(() -> Collections.unmodifiableList(list()), () -> Collections.unmodifiableCollection(list()));
        add(() -> Collections.unmodifiableSet(filled(new LinkedHashSet<>(), this::key)), () -> Collections.unmodifiableMap(keyed(new TreeMap<>(), this::role)));
        add(() -> {
            List<Object> whole = new ArrayList<>(List.of(any(), any(), any()));
            return new Pair(whole.subList(1, 2), whole);
        });
        add(() -> {
            Tagged tagged = filled(new Tagged(), this::any);
            tagged.tag = "t" + small();
            return tagged;
        });
    }
}
