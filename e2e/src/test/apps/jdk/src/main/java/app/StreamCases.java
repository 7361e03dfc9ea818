package app;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random pipelines. What the functions see, and in which order, is part of the result. */
final class StreamCases {
    static void addAll() {
        Suite.add("random pipelines", 5000, p -> {
            Stream<Integer> stream = source(p.randomly());
            for (int i = p.below(5); i > 0; i--) {
                stream = stage(p, stream);
            }
            try (Stream<Integer> closing = stream) {
                return p.outcome(terminal(p, closing));
            }
        });
    }

    private static Stream<Integer> source(Pick p) {
        List<Integer> numbers = new ArrayList<>();
        for (int i = p.below(9); i > 0; i--) {
            numbers.add(p.below(12));
        }
        return switch (p.note(p.below(7))) {
            case 0 -> new HashSet<>(p.note(numbers)).stream();
            case 1 -> Stream.of(p.note(numbers).toArray(Integer[]::new));
            case 2 -> IntStream.range(0, numbers.size()).boxed();
            case 3 -> Stream.iterate(1, n -> n * 3 % 11).limit(numbers.size());
            case 4 -> Stream.concat(p.note(numbers).stream(), Stream.iterate(9, n -> n > 5, n -> n - 2));
            default -> p.note(numbers).stream();
        };
    }

    private static Stream<Integer> stage(Pick p, Stream<Integer> in) {
        int k = p.note(p.below(5));
        return switch (p.note(p.of(
                "filter map flatMap distinct sorted reversed limit skip takeWhile dropWhile peek peek numbers mapMulti"
                        .split(" ")))) {
            case "filter" -> in.filter(n -> n % (k + 2) != 0);
            case "map" -> in.map(n -> n * k % 7);
            case "flatMap" -> in.flatMap(n -> Stream.of(n, k, n + 1).limit(n % 4));
            case "distinct" -> in.distinct();
            // The JVM skips a second sort in natural order, which a peek before it would show.
            case "sorted" -> k == 0 ? in.map(n -> n).sorted() : in.sorted(Integer::compare);
            case "reversed" ->
                in.sorted(Comparator.comparing((Integer n) -> n % 3).reversed());
            case "limit" -> in.limit(k + 1);
            case "skip" -> in.skip(k);
            case "takeWhile" -> in.takeWhile(n -> n != k + 4);
            case "dropWhile" -> in.dropWhile(n -> n > k);
            case "peek" -> in.peek(n -> p.calls.append(k).append(':').append(n).append(' '));
            case "numbers" ->
                in.mapToInt(n -> n).asLongStream().mapToDouble(n -> n * 1.5).mapToObj(x -> (int) x);
            default -> in.mapMulti((n, sink) -> IntStream.range(0, n % 3).forEach(sink::accept));
        };
    }

    private static Object terminal(Pick p, Stream<Integer> in) {
        return switch (p.note(p.below(14))) {
            case 0 -> in.count();
            case 1 -> in.findFirst();
            case 2 -> in.anyMatch(n -> n > 5);
            case 3 -> in.allMatch(n -> n < 9);
            case 4 -> in.reduce((a, b) -> a * 2 - b);
            case 5 -> in.max(Comparator.comparing(n -> n % 4));
            case 6 -> in.collect(Collectors.groupingBy(n -> "k" + n % 5, Collectors.averagingDouble(n -> n / 10.0)));
            case 7 ->
                in.collect(Collectors.partitioningBy(
                        n -> n > 3, Collectors.mapping(String::valueOf, Collectors.joining("-"))));
            case 8 -> in.collect(Collectors.toMap(n -> n * 16, n -> n, Integer::sum));
            case 9 -> in.mapToDouble(n -> n / 10.0).summaryStatistics();
            case 10 -> in.collect(Collectors.toSet());
            default -> in.toList();
        };
    }
}
