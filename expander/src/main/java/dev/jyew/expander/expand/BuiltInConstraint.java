package dev.jyew.expander.expand;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import dev.jyew.expander.syntax.JavaText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One use of a constraint that Jakarta Validation defines: its condition as Java, and its message. */
record BuiltInConstraint(AnnotationUse use, TypeScope scope) {
    private static final String CONSTRAINTS = "dev.jyew.internal.Constraints.";
    private static final String WHOLE = "byte|short|int|long|java.lang.(Byte|Short|Integer|Long)";
    private static final String FLOATING = "float|double|java.lang.(Float|Double)";
    private static final String TIMES =
            "java.time.(Instant|(Local|Offset|Zoned)(Date)?(Time)?|Year|YearMonth|MonthDay)";

    /** Hibernate Validator's English ones. */
    private static final Map<String, String> MESSAGES = Map.ofEntries(
            entry("AssertFalse", "must be false"),
            entry("AssertTrue", "must be true"),
            entry("DecimalMax", "must be less than {orEqual}{value}"),
            entry("DecimalMin", "must be greater than {orEqual}{value}"),
            entry("Digits", "numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)"),
            entry("Email", "must be a well-formed email address"),
            entry("Future", "must be a future date"),
            entry("FutureOrPresent", "must be a date in the present or in the future"),
            entry("Max", "must be less than or equal to {value}"),
            entry("Min", "must be greater than or equal to {value}"),
            entry("Negative", "must be less than 0"),
            entry("NegativeOrZero", "must be less than or equal to 0"),
            entry("NotBlank", "must not be blank"),
            entry("NotEmpty", "must not be empty"),
            entry("NotNull", "must not be null"),
            entry("Null", "must be null"),
            entry("Past", "must be a past date"),
            entry("PastOrPresent", "must be a date in the past or in the present"),
            entry("Pattern", "must match \"{regexp}\""),
            entry("Positive", "must be greater than 0"),
            entry("PositiveOrZero", "must be greater than or equal to 0"),
            entry("Size", "size must be between {min} and {max}"));

    private static final Map<String, Object> DEFAULTS =
            Map.of("min", 0, "max", Integer.MAX_VALUE, "inclusive", true, "regexp", ".*");

    static boolean is(AnnotationUse use) {
        return use.type().matches("(jakarta|javax)\\.validation\\.constraints\\.\\w+")
                && MESSAGES.containsKey(use.simpleName());
    }

    private @Nullable Object attribute(String name) {
        return use.attributes().getOrDefault(name, DEFAULTS.get(name));
    }

    private boolean isInclusive() {
        return Boolean.TRUE.equals(attribute("inclusive"));
    }

    /** The message with its attributes filled in. It is empty if that needs a resource bundle or an expression. */
    Optional<String> message() {
        return interpolate(String.valueOf(use.attributes().getOrDefault("message", defaultKey())));
    }

    String defaultMessage() {
        return interpolate(defaultKey()).orElseThrow();
    }

    private String defaultKey() {
        return "{" + use.type() + ".message}";
    }

    private Optional<String> interpolate(String given) {
        String template = given.replace(
                defaultKey(),
                requireNonNull(MESSAGES.get(use.simpleName()))
                        .replace("{orEqual}", isInclusive() ? "or equal to " : ""));
        StringBuilder message = new StringBuilder();
        Matcher special = Pattern.compile("\\\\([\\\\{}$])|\\{([^{}]*)}").matcher(template);
        while (special.find()) {
            Object value = special.group(1) != null ? special.group(1) : attribute(special.group(2));
            if (value == null || value instanceof List) {
                return Optional.empty();
            }
            special.appendReplacement(message, Matcher.quoteReplacement(value.toString()));
        }
        return Optional.of(special.appendTail(message).toString());
    }

    /** The condition under which a variable of this type is valid. It is empty if the constraint is not for such a type. */
    Optional<String> condition(TypeMirror type, String variable) {
        boolean isPrimitive = type.getKind().isPrimitive();
        String name = use.simpleName();
        if (name.equals("Null") || name.equals("NotNull")) {
            return Optional.of(
                    isPrimitive
                            ? "" + name.equals("NotNull")
                            : variable + (name.equals("Null") ? " == null" : " != null"));
        }
        String guard = isPrimitive ? "" : variable + (name.startsWith("Not") ? " != null && " : " == null || ");
        return Optional.ofNullable(test(type, variable)).map(test -> guard + "(" + test + ")");
    }

    private @Nullable String test(TypeMirror type, String value) {
        String name = TypeNames.of(type);
        boolean isText = scope.isInstanceOf(type, "java.lang.CharSequence");
        boolean isBoolean = name.matches("boolean|java.lang.Boolean");
        String size = isText
                ? value + ".length()"
                : type.getKind() == TypeKind.ARRAY
                        ? value + ".length"
                        : scope.isInstanceOf(type, "java.util.Collection") || scope.isInstanceOf(type, "java.util.Map")
                                ? value + ".size()"
                                : null;
        String number = name.matches(WHOLE + "|" + FLOATING + "|java.math.BigDecimal")
                ? value
                : isText || name.equals("java.math.BigInteger") ? CONSTRAINTS + "decimal(" + value + ")" : null;
        return switch (use.simpleName()) {
            case "AssertTrue" -> isBoolean ? value : null;
            case "AssertFalse" -> isBoolean ? "!" + value : null;
            case "NotBlank" -> isText ? "!" + value + ".toString().isBlank()" : null;
            case "NotEmpty" -> size == null ? null : size + " > 0";
            case "Size" ->
                size == null ? null : size + " >= " + attribute("min") + " && " + size + " <= " + attribute("max");
            case "Pattern" -> isText ? matches(value) : null;
            case "Email" ->
                isText
                        ? CONSTRAINTS + "isEmail(" + value + ")"
                                + (use.attributes().containsKey("regexp")
                                                || !use.list("flags").isEmpty()
                                        ? " && " + matches(value)
                                        : "")
                        : null;
            case "Digits" ->
                number == null
                        ? null
                        : CONSTRAINTS + "hasDigits(" + value + ", " + attribute("integer") + ", "
                                + attribute("fraction") + ")";
            case "Past", "PastOrPresent", "Future", "FutureOrPresent" -> time(name, value);
            default ->
                number == null ? null : CONSTRAINTS + "compare(" + number + ", " + bound() + ") " + operator() + " 0";
        };
    }

    /** An expression for the number that a constraint such as {@code @Min} or {@code @Positive} compares with. */
    private String bound() {
        return switch (use.simpleName()) {
            case "Min", "Max" -> attribute("value") + "L";
            case "DecimalMin", "DecimalMax" -> decimal();
            default -> "0L";
        };
    }

    private String operator() {
        return switch (use.simpleName()) {
            case "Min", "PositiveOrZero" -> ">=";
            case "Max", "NegativeOrZero" -> "<=";
            case "DecimalMin" -> isInclusive() ? ">=" : ">";
            case "DecimalMax" -> isInclusive() ? "<=" : "<";
            case "Positive" -> ">";
            default -> "<";
        };
    }

    private String decimal() {
        try {
            return JavaText.quote(new BigDecimal(String.valueOf(attribute("value"))).toString());
        } catch (NumberFormatException none) {
            throw new Refusal("The bound of @" + use.simpleName() + " is not a number.", "Write it as in \"9.99\".");
        }
    }

    private @Nullable String time(String type, String value) {
        String now =
                type.matches(TIMES) ? type + ".now()" : type.equals("java.util.Date") ? "new java.util.Date()" : null;
        return now == null
                ? null
                : value + ".compareTo(" + now + ") " + (use.simpleName().startsWith("Past") ? "<" : ">")
                        + (use.simpleName().endsWith("Present") ? "= 0" : " 0");
    }

    private String matches(String value) {
        String regexp = String.valueOf(attribute("regexp"));
        try {
            // With this flag, white space and comments are skipped.
            Pattern.compile(regexp, use.list("flags").contains("COMMENTS") ? Pattern.COMMENTS : 0);
        } catch (PatternSyntaxException invalid) {
            throw new Refusal(
                    "The regexp of @" + use.simpleName() + " is not valid: " + invalid.getDescription() + ".",
                    "Mend it.");
        }
        return "java.util.regex.Pattern.compile(" + JavaText.quote(regexp) + ", 0"
                + use.list("flags").stream()
                        .map(flag -> " | java.util.regex.Pattern." + flag)
                        .collect(Collectors.joining())
                + ").matcher(" + value + ").matches()";
    }
}
