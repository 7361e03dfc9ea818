package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.Html;
import dev.jyew.expander.javac.Javac;
import dev.jyew.form.Validator;
import dev.jyew.form.Violation;
import jakarta.validation.Validation;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.*;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Derived validators against real Hibernate Validator, on seeded random values. */
class ValidatorTest {
    private static final String TYPES = """
        public interface Later {}
        public record Texts(@NotNull String a, @Null String b, @NotBlank String c, @NotEmpty String d, @Size(min = 2, max = 4) String e,
                @Size(min = 1) @Size(max = 3, message = "at most {max}, \\\\{really\\\\} 5$") String f, @Email String mail, @Email String other,
                @Email(regexp = ".*\\\\.org") String org, @Pattern(regexp = "[a-z]{1,2}\\\\d?") String g,
                @Pattern(regexp = "a.*", flags = {Pattern.Flag.CASE_INSENSITIVE, Pattern.Flag.DOTALL}) String h,
                @Min(5) @Max(7) String i, @DecimalMin(value = "0.5", inclusive = false) String j, @Digits(integer = 1, fraction = 1) String k,
                @Positive String l, @NotNull(groups = Later.class) String skipped,
                @NotNull(groups = {Later.class, jakarta.validation.groups.Default.class}) String kept) {}
        public record Numbers(@Min(1) @Max(5) int a, @Min(-1) Long b, @Max(0) @Min(0) double c, @Min(5) Float d, @Min(1) BigDecimal e,
                @Max(1) BigInteger f, @DecimalMin("0.1") @DecimalMax(value = "5", inclusive = false) BigDecimal g, @DecimalMax("0.1") float h,
                @DecimalMin("1.5") Short i, @DecimalMin("-0.5") Double j, @Positive byte k, @PositiveOrZero Double l, @Negative BigDecimal m,
                @NegativeOrZero Float n, @Digits(integer = 1, fraction = 1) BigDecimal o, @Digits(integer = 1, fraction = 0) long p,
                @AssertTrue boolean q, @AssertFalse Boolean r, @NotNull int s, @Digits(integer = 2, fraction = 0) BigInteger t) {}
        public record Times(@Past Instant a, @Future LocalDate b, @PastOrPresent LocalDate c, @FutureOrPresent LocalDateTime d, @Past OffsetDateTime e,
                @Future ZonedDateTime f, @Past Year g, @FutureOrPresent YearMonth h, @Future Date i) {}
        public record Line(@NotBlank String name, @Valid Line next) {}
        public sealed interface Payment {}
        public record Card(@Size(min = 3) String number) implements Payment {}
        public record Holders(@Size(max = 1) List<@NotBlank String> a, @NotEmpty Set<@Min(2) Integer> b, @Size(min = 1) int[] c,
                Map<@Size(max = 1) String, @NotNull @Valid Line> d, Optional<@Email String> e, @Valid List<Line> f, List<@Valid Line> g,
                List<@NotEmpty List<@Size(min = 1) @Size(max = 2) String>> h, @Valid Line[] i, Line unchecked, @Valid Optional<Line> j,
                @Valid Payment k, Optional<@NotNull Integer> l, @Valid List<List<Line>> m) {
            @AssertTrue(message = "needs a line") public boolean isFilled() { return unchecked != null; }
        }
        public static class Named { @NotBlank private String name; public String getName() { return name; } }
        public static class Bean extends Named {
            @Min(3) public int count;
            private List<String> tags;
            @Size(max = 1) public List<@NotEmpty String> getTags() { return tags; }
        }
        public record All(@Valid @NotNull Texts texts, @Valid Numbers numbers, @Valid Times times, @Valid Holders holders, @Valid Bean bean) {}
        """;

    private static final List<String> WORDS = List.of(
            "", " ", "\t", "\u2003", "\u00a0", "a", "ab", "A\n", "ab1", "abcde", "😀", "5", "6.5", "7.01", "0.5",
            "0.50", "-1", "1e1", "+6", " 6");
    private static final List<String> MAIL_PARTS = List.of(
            "a",
            "a",
            "b.c",
            "é",
            "-",
            "a-b",
            ".",
            "\"",
            "\"a b\"",
            "\"\\\"\"",
            "\\",
            "(",
            " ",
            "+_",
            "@",
            "x".repeat(62),
            ".org");
    private static final List<String> DOMAINS = List.of(
            "[1.2.3.4]",
            "[1.2.3]",
            "[1.2.3.4444]",
            "[IPv6:::1]",
            "[ipv6:1:2:3:4:5:6:7:8]",
            "[IPv6:1:2:3]",
            "[IPv6:1::2::3]",
            "[IPv6:1:2:3:4:5:6:7::]",
            "[IPv6:g::]",
            "[]",
            "example.org",
            ("y".repeat(63) + ".").repeat(4) + "z");
    private static final List<String> NUMBERS =
            List.of("0", "1", "-1", "2", "5", "6", "10", "100", "0.1", "0.10", "-0.5", "1.5", "4.99", "5.00");

    private final Random random = new Random(16);

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String parts() {
        return Stream.generate(() -> pick(MAIL_PARTS))
                .limit(1 + random.nextInt(3))
                .collect(Collectors.joining());
    }

    private String text() {
        // How long a label is once it is ASCII, only the server knows.
        String domain = random.nextInt(3) == 0 ? pick(DOMAINS) : parts();
        String address = parts() + "@" + (domain.contains("xx") ? domain.replace("é", "e") : domain);
        return random.nextBoolean() ? pick(WORDS) : address;
    }

    private Object any(Type type) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        if (!raw.isPrimitive() && random.nextInt(raw.getSimpleName().equals("Line") ? 2 : 8) == 0) {
            return null;
        }
        try {
            return type instanceof ParameterizedType generic
                    ? container(raw, generic.getActualTypeArguments())
                    : plain(raw);
        } catch (ReflectiveOperationException error) {
            throw new LinkageError(type.toString(), error);
        }
    }

    private Object container(Class<?> type, Type[] arguments) {
        List<Object> items = new ArrayList<>();
        Map<Object, Object> entries = new HashMap<>();
        for (int left = random.nextInt(3); left > 0; left--) {
            items.add(any(arguments[arguments.length - 1]));
            entries.put("k".repeat(left), items.get(items.size() - 1));
        }
        return type == List.class
                ? items
                : type == Map.class
                        ? entries
                        : type == Set.class ? new HashSet<>(items) : Optional.ofNullable(any(arguments[0]));
    }

    private Object plain(Class<?> type) throws ReflectiveOperationException {
        BigDecimal number = new BigDecimal(pick(NUMBERS));
        double floating =
                random.nextInt(3) > 0 ? number.doubleValue() : pick(List.of(-0.0, Double.NaN, 1 / 0.0, -1 / 0.0));
        // Far enough from the present that the two checks agree on it, also around midnight.
        ZonedDateTime time =
                ZonedDateTime.now(ZoneId.systemDefault()).plusDays(pick(List.of(-800, -40, -2, 2, 40, 800)));
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "string" -> text();
            case "boolean" -> random.nextBoolean();
            case "byte" -> number.byteValue();
            case "short" -> number.shortValue();
            case "int", "integer" -> number.intValue();
            case "long" -> number.longValue();
            case "float" -> (float) floating;
            case "double" -> floating;
            case "bigdecimal" -> number;
            case "biginteger" -> number.toBigInteger();
            case "date" -> java.util.Date.from(time.toInstant());
            case "payment" -> plain(type.getPermittedSubclasses()[0]);
            default ->
                type.getName().startsWith("java.time.")
                        ? type.getMethod("from", java.time.temporal.TemporalAccessor.class)
                                .invoke(null, time)
                        : composite(type);
        };
    }

    private Object composite(Class<?> type) throws ReflectiveOperationException {
        if (type.isArray()) {
            Object array = Array.newInstance(type.getComponentType(), random.nextInt(3));
            for (int i = 0; i < Array.getLength(array); i++) {
                Array.set(array, i, any(type.getComponentType()));
            }
            return array;
        } else if (type.isRecord()) {
            return type.getConstructors()[0].newInstance(Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getGenericType)
                    .map(this::any)
                    .toArray());
        }
        Object bean = type.getConstructor().newInstance();
        for (Class<?> owner = type; owner != Object.class; owner = owner.getSuperclass()) {
            for (java.lang.reflect.Field field : owner.getDeclaredFields()) {
                field.setAccessible(true);
                field.set(bean, any(field.getGenericType()));
            }
        }
        return bean;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @SuppressWarnings("unchecked")
    void itsVerdictsAndMessagesAreHibernates(boolean fromClassFiles) throws ReflectiveOperationException {
        String constants =
                "public static final Class<?> TYPE = Types.All.class; public static final Object VALIDATOR = Validator.of(Types.All.class);";
        Html app = fromClassFiles
                ? Snippet.load(DataSnippet.compileApart(TYPES, DataSnippet.app("", "", constants)))
                : DataSnippet.load("", "", constants + "public static class Types { " + TYPES + " }");
        Validator<Object> ours = DataSnippet.constant(app, "VALIDATOR", Validator.class);
        Set<String> messages = new HashSet<>();
        try (var factory = Validation.byProvider(HibernateValidator.class)
                .configure()
                .defaultLocale(Locale.ENGLISH)
                .buildValidatorFactory()) {
            for (int i = 0; i < 1500; i++) {
                Object value = composite(DataSnippet.constant(app, "TYPE", Class.class));
                List<String> expected = factory.getValidator().validate(value).stream()
                        .map(each -> each.getPropertyPath().toString().replaceAll("\\.<[^>]+>|<K>", "") + " "
                                + each.getMessage())
                        .toList();
                List<String> actual = ours.validate(value).stream()
                        .map(each -> each.path() + " " + each.message())
                        .toList();

                assertThat(new TreeSet<>(actual)).as("%s", value).containsExactlyElementsOf(new TreeSet<>(expected));
                ours.validate(value).forEach(each -> messages.add(each.message()));
            }
        }
        assertThat(messages).as("the kinds of violation that were met").hasSizeGreaterThan(35);
    }

    @Test
    @SuppressWarnings("unchecked")
    void todayIsThePresentAndACycleEnds() {
        Html app = DataSnippet.load("", "", """
            static class Day {
                @Past @PastOrPresent @Future @FutureOrPresent public Year year = Year.now();
                @Valid public Day same = this;
            }
            public static final Object FOUND = Validator.of(Day.class).validate(new Day());
            """);
        assertThat((List<Violation>) DataSnippet.constant(app, "FOUND", List.class))
                .containsExactly(
                        new Violation("year", "must be a past date"), new Violation("year", "must be a future date"));
    }

    @Test
    void nothingPassesUncheckedBecauseOfASubtypeAMessageOrAThrowingGetter() {
        Html app = DataSnippet.load("", "", """
            @JsonSubTypes(@JsonSubTypes.Type(Card.class)) interface Payment {}
            record Card(@Positive int cents) implements Payment {}
            record Trip(@Valid Payment payment, @NotNull(message = "{trip.from}") LocalDate from) {
                @AssertTrue boolean isSoon() { return from.getYear() < 3000; }
            }
            public static final Object FOUND = Validator.of(Trip.class).validate(new Trip(new Card(-5), null));
            """);
        assertThat(DataSnippet.constant(app, "FOUND", Object.class))
                .isEqualTo(List.of(
                        new Violation("payment.cents", "must be greater than 0"),
                        new Violation("from", "must not be null"),
                        new Violation("soon", "could not be checked")));
    }

    @Test
    void whatOnlyTheServerCanCheckGetsAWarningAtItsLine() {
        Javac.Result result = DataSnippet.compile(DataSnippet.app("Validator.of(Draft.class);", "", """
            record Draft(@org.hibernate.validator.constraints.Length(max = 3) String a,
                    @NotNull(message = "{draft.b}") String b,
                    List<@Size(max = 1, message = "${validatedValue} is long") String> c,
                    @Valid Hidden d) {}
            """)
                + " class Hidden { @AssertTrue private boolean isFine() { return false; } }");

        assertThat(result.diagnostics()).isEmpty();
        assertThat(DataSnippet.lines(result.warnings()))
                .containsExactly(
                        "4: Only the server checks @Length.",
                        "5: The message of @NotNull needs a bundle or an expression, so jyew gives the default one.",
                        "6: The message of @Size needs a bundle or an expression, so jyew gives the default one.",
                        "8: Only the server checks the constraints of `isFine`, since it has no getter that is accessible here.");
    }

    @Test
    void aConstraintThatCannotWorkIsAnErrorAtItsLine() {
        Javac.Result result = DataSnippet.compile(DataSnippet.app("Validator.of(Draft.class);", "", """
            record Draft(@NotBlank int a,
                    @Pattern(regexp = "(") String b,
                    @DecimalMin("1,5") double c) {}
            """));

        assertThat(DataSnippet.lines(result.diagnostics()))
                .containsExactly(
                        "4: @NotBlank is not for a int.",
                        "5: The regexp of @Pattern is not valid: Unclosed group.",
                        "6: The bound of @DecimalMin is not a number.");
    }
}
