package app;

import dev.jyew.Default;
import dev.jyew.format.*;
import java.math.*;
import java.time.*;
import java.util.*;

/** A value of every type that has a codec. stored.json is what this release wrote for it. */
record Everything(Scalars scalars, Containers containers, Times times, Shape shape, Node tree, Value any) {
    enum Kind { TALK, @Rename("demo") DEMO }

    @TypeField("kind")
    sealed interface Shape {}

    record Circle(double radius) implements Shape {}

    @Rename("group")
    record Group(List<Shape> shapes) implements Shape {}

    record Node(@Rename("node_name") String name, @Default("7") int weight, List<Node> children) {}

    record Page<T>(List<T> items, int total) {}

    record Scalars(boolean flag, byte tiny, short small, int whole, long most, long least, float single, double fraction,
            double huge, double nan, double infinite, Integer none, char letter, String text, BigInteger big,
            BigDecimal price, UUID id, Kind kind) {}

    record Containers(Page<Kind> page, Collection<String> collection, LinkedList<Integer> linked, Queue<Long> queue,
            Deque<String> deque, Set<String> set, SortedSet<Integer> sorted, Map<String, Integer> byName,
            Map<Integer, Boolean> byNumber, Map<Boolean, String> byFlag, Map<Kind, String> byKind, Map<UUID, String> byId,
            SortedMap<LocalDate, String> byDay, Optional<String> some, Optional<String> empty, int[] ints,
            String[][] grid, byte[] bytes, char[] chars) {
        @Override
        public String toString() {
            return List.of(page, collection, linked, queue, deque, set, sorted, byName, byNumber, byFlag, byKind, byId,
                    byDay, some, empty) + Arrays.deepToString(new Object[] {ints, grid, bytes, chars});
        }
    }

    record Times(Instant instant, Instant before1970, LocalDate date, LocalTime round, LocalTime fine, LocalDateTime local,
            OffsetDateTime offset, ZonedDateTime zoned, OffsetTime offsetTime, Duration duration, Period period, Year year,
            YearMonth month, MonthDay day, ZoneId zone, ZoneOffset shift) {}

    static final Codec<Everything> CODEC = Codec.of(Everything.class);

    static Everything sample() {
        UUID id = UUID.fromString("123e4567-e89b-42d3-a456-556642440000");
        LocalDateTime morning = LocalDateTime.of(2026, 1, 31, 9, 30);
        return new Everything(
                new Scalars(true, (byte) -7, (short) 300, Integer.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE, 0.1f, -2.5e-7,
                        1e21, Double.NaN, Double.NEGATIVE_INFINITY, null, 'é', "\"quoted\" \\ / \n \1 😀",
                        BigInteger.TEN.pow(30), new BigDecimal("12345678901234567890.10"), id, Kind.DEMO),
                new Containers(new Page<>(List.of(Kind.TALK, Kind.DEMO), 2), List.of("c"), new LinkedList<>(List.of(2, 1)),
                        new ArrayDeque<>(List.of(5L)), new ArrayDeque<>(List.of("d", "e")), Set.of("s"),
                        new TreeSet<>(List.of(2, 1)), Map.of("a b", 1), Map.of(-1, true), Map.of(true, "yes"),
                        Map.of(Kind.DEMO, "k"), Map.of(id, "u"), new TreeMap<>(Map.of(LocalDate.of(2026, 1, 2), "day")),
                        Optional.of("x"), Optional.empty(), new int[] {1, 2}, new String[][] {{"a", null}, {}},
                        new byte[] {0, -1, 62, 63}, new char[] {'h', 'i'}),
                new Times(Instant.ofEpochMilli(1_769_851_800_120L), Instant.ofEpochSecond(-2), LocalDate.of(987, 1, 2),
                        LocalTime.of(9, 30), LocalTime.of(9, 30, 1, 120_000), morning,
                        morning.atOffset(ZoneOffset.ofHoursMinutes(5, 30)), morning.atZone(ZoneOffset.UTC),
                        OffsetTime.of(9, 30, 0, 0, ZoneOffset.ofHours(1)), Duration.ofMillis(-90_500), Period.of(1, 2, 3),
                        Year.of(2026), YearMonth.of(2026, 1), MonthDay.of(2, 29), ZoneId.of("Europe/Paris"),
                        ZoneOffset.ofHours(-5)),
                new Group(List.of(new Circle(1), new Group(List.of()))),
                new Node("root", 1, List.of(new Node("leaf", 7, List.of()))),
                Json.decode(Codec.of(Value.class), "{\"a\":[1,2.50,null,true,\"t\"]}"));
    }
}
