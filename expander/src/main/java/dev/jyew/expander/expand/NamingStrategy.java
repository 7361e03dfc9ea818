package dev.jyew.expander.expand;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The strategies that Jackson comes with for {@code @JsonNaming}. */
final class NamingStrategy {
    /** Its group is the name of the nested class. That is empty for the base class, which changes no name. */
    private static final Pattern BUILT_IN =
            Pattern.compile("(?:com\\.fasterxml|tools)\\.jackson\\.databind\\.PropertyNamingStrateg\\w+\\.?(.*)");

    private NamingStrategy() {}

    /** Returns nothing for a strategy of the user's own. */
    static Optional<UnaryOperator<String>> named(String className) {
        Matcher builtIn = BUILT_IN.matcher(className);
        if (!builtIn.matches()) {
            return Optional.empty();
        }
        UnaryOperator<String> strategy =
                switch (builtIn.group(1)) {
                    case "", "LowerCamelCaseStrategy" -> name -> name;
                    case "UpperCamelCaseStrategy" -> name -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
                    case "LowerCaseStrategy" -> name -> name.toLowerCase(Locale.ROOT);
                    case "SnakeCaseStrategy" -> NamingStrategy::snake;
                    case "UpperSnakeCaseStrategy" -> name -> snake(name).toUpperCase(Locale.ROOT);
                    case "KebabCaseStrategy" -> name -> separated(name, "-");
                    case "LowerDotCaseStrategy" -> name -> separated(name, ".");
                    default -> null;
                };
        return Optional.ofNullable(strategy);
    }

    /** A run of capitals is one word with what follows it: {@code theURLPath} gives {@code the_urlpath}. */
    private static String snake(String name) {
        return name.replaceFirst("^_", "")
                .replaceAll("(?<=[^\\p{Lu}_])(?=\\p{Lu})", "_")
                .toLowerCase(Locale.ROOT);
    }

    /** The last of a run of capitals starts the next word: {@code theURLPath} gives {@code the-url-path}. */
    private static String separated(String name, String separator) {
        return name.replaceAll("(?<=[^\\p{Lu}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}[^\\p{Lu}])", separator)
                .toLowerCase(Locale.ROOT);
    }
}
