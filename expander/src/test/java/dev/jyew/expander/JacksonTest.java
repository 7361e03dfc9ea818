package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Derived codecs against real Jackson, in both directions. */
class JacksonTest {
    private static final String TYPES = """
        enum Kind { TALK, @JsonProperty("live-demo") DEMO }
        @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
        @JsonSubTypes({@JsonSubTypes.Type(Circle.class), @JsonSubTypes.Type(value = Group.class, name = "group")})
        sealed interface Shape {}
        record Circle(double radius) implements Shape {}
        record Group(List<Shape> shapes) implements Shape {}
        record Page<T>(List<T> items, int total) {}
        record Numbers(long most, long least, short s, byte b, float f, double nan, BigDecimal price, BigInteger big, Integer none) {}
        record Holders(Page<Kind> page, Set<String> set, Map<Integer, UUID> byNumber, Map<Kind, Boolean> byKind, Map<LocalDate, Character> byDay,
                Optional<String> some, Optional<String> empty, int[] ints, String[][] grid, byte[] bytes, char[] chars, Shape shape, Circle circle,
                @JsonProperty("first_name") String firstName, TreeSet<Integer> sorted) {}
        record Times(Instant instant, Instant before1970, LocalDate date, LocalTime round, LocalTime fine, LocalDateTime local, OffsetDateTime offset,
                ZonedDateTime zoned, OffsetTime offsetTime, Duration duration, Duration tiny, Period period, Year year, YearMonth month, MonthDay day,
                ZoneId zone, ZoneOffset shift) {}
        record All(Numbers numbers, Holders holders, Times times, Currency currency, String text) {}
        public static final Codec<All> CODEC = Codec.of(All.class);
        public static final Object VALUE = new All(
            new Numbers(Long.MAX_VALUE, Long.MIN_VALUE, (short) -7, (byte) 7, 0.1f, Double.NaN, new BigDecimal("12345678901234567890.10"), BigInteger.TEN.pow(30), null),
            new Holders(new Page<>(List.of(Kind.DEMO), 1), Set.of("a"), Map.of(-1, new UUID(1, -2)), Map.of(Kind.DEMO, true), Map.of(LocalDate.of(2026, 1, 2), 'é'),
                Optional.of("x"), Optional.empty(), new int[] {1, 2}, new String[][] {{"a", null}, {}}, new byte[] {0, -1, 62, 63}, new char[] {'h', 'i'},
                new Group(List.of(new Circle(1e21), new Group(List.of()))), new Circle(1), "Ann", new TreeSet<>(List.of(2, 1))),
            new Times(Instant.parse("2026-01-31T09:30:00.120Z"), Instant.parse("1969-12-31T23:59:58Z"), LocalDate.of(987, 1, 2), LocalTime.of(9, 30), LocalTime.of(9, 30, 1, 120_000),
                LocalDateTime.of(2026, 1, 31, 0, 0), OffsetDateTime.parse("2026-01-31T09:30:00Z"), ZonedDateTime.parse("2026-01-31T09:30:00.5Z"),
                OffsetTime.parse("09:30+01:00"), Duration.ofMillis(-90_500), Duration.ofNanos(15), Period.of(1, 2, 3), Year.of(2026), YearMonth.of(2026, 1), MonthDay.of(2, 29),
                ZoneId.of("Europe/Paris"), ZoneOffset.ofHours(-5)), Currency.getInstance("JPY"),
            "\\"quoted\\" \\\\ / \\n \\1 😀");
        """;

    private static Codec<Object> codec;
    private static Object value;

    @BeforeAll
    @SuppressWarnings("unchecked")
    static void compile() throws ReflectiveOperationException {
        Class<?> app = Snippet.load(Snippet.app("", "", TYPES)).getClass();
        codec = (Codec<Object>) app.getField("CODEC").get(null);
        value = app.getField("VALUE").get(null);
    }

    private static ObjectMapper jackson(boolean timestamps) {
        return new ObjectMapper()
                .findAndRegisterModules()
                .configure(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, timestamps)
                .configure(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS, timestamps)
                .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    }

    @Test
    void itWritesTheSameTextAsJackson() throws IOException {
        assertThat(Json.encode(codec, value)).isEqualTo(jackson(false).writeValueAsString(value));
    }

    @Test
    void jacksonReadsWhatItWrites() throws IOException {
        assertThat(jackson(true).readValue(Json.encode(codec, value), value.getClass()))
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itReadsWhatJacksonWrites(boolean timestamps) throws IOException {
        assertThat(Json.decode(codec, jackson(timestamps).writeValueAsString(value)))
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(value);
    }
}
