package app;

import static app.Suite.check;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.text.Collator;
import java.text.Normalizer;
import java.text.NumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ordinary code, with the messages of what it throws. */
final class EverydayCases {
    record Point(double x, float y) {}

    record Item(String name, int count, long id, boolean sold, char grade, List<String> tags) {}

    enum Colour {
        RED,
        GREEN
    }

    static void addAll() {
        samples();
        messages();
        futures();
    }

    private static void samples() {
        check(
                "the default zone is the visitor's",
                p -> List.of(
                        ZoneId.systemDefault(),
                        TimeZone.getDefault().getID(),
                        Instant.EPOCH.atZone(ZoneId.systemDefault())));
        check(
                "now is in the default zone",
                p -> Duration.between(LocalDateTime.now(ZoneOffset.UTC), LocalDateTime.now())
                                .plusSeconds(30)
                                .truncatedTo(ChronoUnit.MINUTES)
                                .toMinutes()
                        / 15);
        check(
                "today's date is in the default zone",
                p -> LocalDate.now()
                                .equals(Instant.now()
                                        .atZone(ZoneId.systemDefault())
                                        .toLocalDate())
                        || LocalTime.now().getHour() == 0);
        check("the default zone can be set", p -> {
            TimeZone before = TimeZone.getDefault();
            TimeZone.setDefault(TimeZone.getTimeZone("America/Denver"));
            Object result = List.of(ZoneId.systemDefault(), new Date(1_720_000_000_000L).toString());
            TimeZone.setDefault(before);
            return result;
        });
        check("the default locale is en-US, and can be set", p -> {
            List<Object> results = new ArrayList<>(List.of(Locale.getDefault()));
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            results.addAll(List.of(
                    String.format("%,.1f", 1234.5),
                    "TITLE".toLowerCase(),
                    NumberFormat.getInstance().format(0.5)));
            Locale.setDefault(Locale.Category.FORMAT, Locale.FRANCE);
            results.addAll(List.of(
                    Locale.getDefault(), DateTimeFormatter.ofPattern("MMMM").format(Month.MAY)));
            Locale.setDefault(Locale.US);
            return results;
        });
        check("standard output can be replaced", p -> {
            PrintStream[] before = {System.out, System.err};
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            System.setOut(new PrintStream(written));
            System.setErr(System.out);
            System.out.printf("%5.1f%n", 2.25);
            System.err.println(true);
            System.setOut(before[0]);
            System.setErr(before[1]);
            return written.toString();
        });
        check("dollars", p -> NumberFormat.getCurrencyInstance(Locale.US).format(5));
        check("a German number", p -> NumberFormat.getInstance(Locale.GERMANY).parse("1.234,5"));
        check(
                "a French date",
                p -> LocalDate.of(2024, 3, 5).format(DateTimeFormatter.ofPattern("d MMMM", Locale.FRANCE)));
        check(
                "distinct after flatMap",
                p -> Stream.of(List.of(1, 2), List.of(2, 3))
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
        check("a repeated group", p -> "1,234,567".matches("\\d{1,3}(,\\d{3})*"));
        check("splitting between characters", p -> "abc".split(""));
        check(
                "replacements",
                p -> List.of(
                        "b".replaceAll("(a)?b", "[$1]"),
                        "ab".replaceAll("(?<x>a)", "${x}${x}"),
                        "a\r\nb\nc".replaceAll("\\R", "|")));
        check(
                "a long text matches",
                p -> "x".repeat(5000).matches("[a-z]+") && "ab".repeat(200).matches("(a|b)*"));
        check(
                "accents are stripped",
                p -> Normalizer.normalize("Crème brûlée", Normalizer.Form.NFD)
                        .replaceAll("\\p{InCombiningDiacriticalMarks}+", ""));
        check(
                "formats",
                p -> String.format(
                        "%.2f %d%n%e %tF",
                        new BigDecimal("2.665"), Integer.MIN_VALUE, 12345.678, LocalDate.of(2024, 3, 5)));
        check("blanks and cases", p -> List.of("\t\n".isBlank(), "ß".toUpperCase()));
        check("an emoji stays whole", p -> List.of("a😀".codePoints().toArray(), new StringBuilder("a😀").reverse()));
        check(
                "rounding",
                p -> List.of(
                        Double.parseDouble("1.0") % 0.1,
                        Math.rint(2.5),
                        Math.log10(1000),
                        Math.round(-2.5),
                        Math.pow(10, 15),
                        Math.cbrt(27),
                        Math.hypot(3, 4)));
        check(
                "a random UUID",
                p -> Stream.generate(UUID::randomUUID)
                        .limit(50)
                        .distinct()
                        .map(id -> id.version() + "/" + id.variant())
                        .toList());
        check(
                "ISO texts of a date",
                p -> List.of(Instant.parse("2024-03-05T14:07:09+01:00"), Duration.parse("PT1H30M")));
        check("the order of a hash set and of groups", p -> {
            List<String> fruit = List.of("banana", "apple", "cherry", "date", "elderberry", "fig");
            return List.of(
                    new HashSet<>(fruit), fruit.stream().collect(Collectors.groupingBy(name -> name.substring(1))));
        });
        check(
                "records compare as their boxes do",
                p -> List.of(
                        new Point(Double.NaN, Float.NaN).equals(new Point(Double.NaN, Float.NaN)),
                        new Point(0.0, 0).equals(new Point(-0.0, 0)),
                        new Point(1, 2).equals(null)));
        check(
                "a record's hash and text",
                p -> Stream.of(
                                new Point(1.5, -2),
                                new Item("tea", 2, 1L << 40, true, 'A', List.of("x")),
                                new Item(null, 0, 0, false, 'B', null))
                        .map(each -> each + " " + each.hashCode())
                        .toList());
        check("a seed gives the same numbers", p -> new Random(42).nextInt(100));
        check(
                "names are sorted for a reader",
                p -> Stream.of(
                                "Zoe",
                                "émile",
                                "Eve",
                                "anna",
                                "Anna",
                                "Ångström",
                                "de la Cruz",
                                "Dean",
                                "van Dyke",
                                "Vance")
                        .sorted(Collator.getInstance(Locale.US))
                        .toList());
        check("a bounded cache", p -> {
            Map<String, Integer> cache = new LinkedHashMap<>(4, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
                    return size() > 2;
                }
            };
            "abacdc".chars().forEach(c -> cache.merge(Character.toString(c), 1, Integer::sum));
            return cache;
        });
    }

    private static void messages() {
        check("message: an index of an array", p -> (new int[3])[p.trial() + 3]);
        check("message: a negative length", p -> new int[p.trial() - 1]);
        check("message: a negative dimension", p -> new int[1][p.trial() - 2]);
        check("message: an index of a list", p -> new ArrayList<>(List.of(1)).get(2));
        check("message: a place in a list", p -> new ArrayList<>().addAll(1, List.of()));
        check("message: an empty iterator", p -> new ArrayList<>().iterator().next());
        check("message: a double", p -> Double.parseDouble("1,5"));
        check("message: an int", p -> Integer.parseInt("12x"));
        check("message: a long", p -> Long.parseLong(""));
        check("message: division", p -> 1 / p.trial());
        check("message: overflow", p -> Math.addExact(Integer.MAX_VALUE, 1));
        check("message: an empty Optional", p -> Optional.empty().orElseThrow());
        check("message: an empty OptionalInt", p -> IntStream.empty().max().getAsInt());
        check("message: a constant", p -> Colour.valueOf("BLUE"));
        check("message: a UUID", p -> UUID.fromString("nope"));
        check("message: Base64", p -> Base64.getDecoder().decode("a$b="));
        check(
                "message: a duplicate key",
                p -> Stream.of("a", "b").collect(Collectors.toMap(String::length, word -> word)));
        check("message: a duplicate element", p -> Set.of("a", "a"));
        check("message: a used stream", p -> {
            Stream<String> words = Stream.of("a");
            return words.count() + words.count();
        });
        check("message: a date's text", p -> LocalDate.parse("2024-3-5"));
        check("message: a date that does not exist", p -> LocalDate.parse("2023-02-29"));
        check("message: a month of a date", p -> LocalDate.of(2024, 13, 1));
        check("message: a field that a date lacks", p -> LocalDate.EPOCH.format(DateTimeFormatter.ofPattern("HH")));
        check("message: a zone", p -> ZoneId.of("Mars/Olympus"));
        check("message: a conversion", p -> String.format("%d", "a"));
        check("message: a missing argument", p -> String.format("%s %s", "a"));
        check("message: an expression", p -> Pattern.compile("[a"));
        check("message: an endless quotient", p -> BigDecimal.ONE.divide(new BigDecimal(3)));
        check("message: a number for a format", p -> NumberFormat.getInstance().parse("x"));
        check("message: no value", p -> Objects.requireNonNull(null));
    }

    private static void futures() {
        check(
                "asynchronous steps",
                p -> CompletableFuture.supplyAsync(() -> 2)
                        .thenApplyAsync(n -> n * 3)
                        .thenCombine(CompletableFuture.supplyAsync(() -> 1), Integer::sum)
                        .join());
        check(
                "a failed step",
                p -> CompletableFuture.supplyAsync(() -> 1 / p.trial())
                        .thenApply(n -> n + 1)
                        .get());
        check("the order of a future's dependents", p -> {
            List<String> order = new ArrayList<>();
            CompletableFuture<String> start = new CompletableFuture<>();
            for (String name : List.of("a", "b", "c")) {
                CompletableFuture<Void> next = start.thenRun(() -> order.add(name));
                List.of(1, 2, 3).forEach(number -> next.thenRun(() -> order.add(name + number)));
            }
            start.complete("");
            return order;
        });
        check("reading lines with CRLF while a reader is ready", p -> {
            var reader = new java.io.BufferedReader(new java.io.InputStreamReader(
                    new java.io.ByteArrayInputStream(new byte[] {'a', 13, 10, 'b', 13, 10})));
            List<String> lines = new ArrayList<>();
            while (reader.ready()) {
                lines.add(reader.readLine());
            }
            return lines;
        });
        check(
                "a zone whose winter has always had one offset is not fixed",
                p -> java.time.ZoneId.of("Antarctica/Troll").normalized());
        check("a map in access order equals itself", p -> {
            var map = new java.util.LinkedHashMap<String, Integer>(4, 1, true);
            map.put("a", 1);
            map.put("b", 2);
            return map.equals(map);
        });
        check("a subclass's own methods are not taken for the library's", p -> {
            List<String> calls = new ArrayList<>();
            class Cache extends java.util.HashMap<String, Integer> {
                void added() {
                    calls.add("added");
                }

                void reset() {
                    calls.add("reset");
                }
            }
            Cache cache = new Cache();
            cache.put("a", 1);
            cache.clone();
            cache.reset();
            cache.added();
            return calls;
        });
        check("a long chain of futures", p -> {
            CompletableFuture<Integer> start = new CompletableFuture<>();
            CompletableFuture<Integer> last = start;
            for (int i = 0; i < 20_000; i++) {
                last = last.thenApply(n -> n + 1);
            }
            start.complete(0);
            return last.join();
        });
    }
}
