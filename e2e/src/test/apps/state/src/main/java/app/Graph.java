package app;

import java.math.BigDecimal;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;

/** One of everything that hot reload promises to carry. */
final class Graph {
    enum Colour { RED, GREEN { } }

    record Pair(Colour colour, long big) {}

    static final class History extends LinkedList<String> {}

    Graph self;
    char letter;
    byte tiny;
    float half;
    Object[] values;
    int[][] grid;
    List<String> shared;
    List<String> again;
    Map<Pair, String> byPair;
    History history = new History();
    Queue<Integer> waiting = new ConcurrentLinkedQueue<>();
    SortedSet<Integer> ranks = new ConcurrentSkipListSet<>();

    static Graph filled() {
        var graph = new Graph();
        graph.self = graph;
        graph.letter = 'é';
        graph.tiny = -3;
        graph.half = 0.5f;
        graph.grid = new int[][] {{1}, {2, 3}};
        graph.shared = new LinkedList<>(List.of("1 a|\n"));
        graph.again = graph.shared;
        graph.history.add("first");
        graph.waiting.add(4);
        graph.ranks.addAll(List.of(9, 8));
        graph.byPair = new HashMap<>(Map.of(new Pair(Colour.GREEN, Long.MIN_VALUE), "found"));
        graph.values = new Object[] {
            true, 1.5, Optional.of("x"), Optional.empty(), new TreeMap<>(Map.of("b", 1, "a", 2)), Set.of(1), new ArrayDeque<>(List.of(2)),
            EnumSet.of(Colour.GREEN), new EnumMap<>(Map.of(Colour.RED, 1)), Arrays.asList(1, null), Collections.emptyList(),
            LocalDate.of(2024, 2, 29).atTime(1, 2).atOffset(ZoneOffset.ofHours(2)), Instant.ofEpochSecond(5), Duration.ofMinutes(3),
            DayOfWeek.MONDAY, new BigDecimal("1.50"), new StringBuilder("sb"), Locale.GERMANY, java.util.Currency.getInstance("JPY"), new UUID(1, 2), new Date(5),
            Instant.EPOCH.atZone(ZoneId.of("Europe/Paris")), Map.entry("k", 1), Collections.singleton(3), new Hashtable<>(Map.of(1, 2))
        };
        return graph;
    }

    String describe() {
        return (self == this) + " " + (shared == again) + " " + letter + tiny + half + grid[1][1] + shared.get(0).length()
                + " " + byPair.get(new Pair(Colour.GREEN, Long.MIN_VALUE)) + " " + Arrays.toString(values)
                + history + waiting + ranks;
    }
}
