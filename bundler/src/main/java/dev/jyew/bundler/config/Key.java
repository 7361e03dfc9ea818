package dev.jyew.bundler.config;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One setting.
 *
 * @param name its dotted path, or its name inside a {@code [[table]]}
 * @param notice if jyew ignores this key, the warning for a user who sets it
 */
public record Key(
        String name,
        Type type,
        @Nullable Object defaultValue,
        List<String> choices,
        @Nullable String notice) {
    public enum Type {
        TEXT("a string"),
        FLAG("true or false"),
        PORT("a number from 0 to 65535"),
        LIST("a list of strings"),
        TABLE("a table of strings"),
        ENV("a table of strings, whose names have only letters, digits and `_`"),
        ENTRIES("a list of tables"),
        COMMAND("a table with a `command`"),
        ANY("anything");

        final String description;

        Type(String description) {
            this.description = description;
        }
    }

    /** What the value must be, in words. */
    public String expectation() {
        return choices.isEmpty() ? type.description : "one of \"" + String.join("\", \"", choices) + "\"";
    }

    /**
     * Parses the value of a command-line flag or an environment variable. Returns empty if it is invalid for this key.
     */
    public Optional<Object> parse(String text) {
        return Optional.ofNullable(
                switch (type) {
                    case FLAG ->
                        Map.of("true", true, "1", true, "false", false, "0", false)
                                .get(text.toLowerCase(Locale.ROOT));
                    case PORT -> text.matches("\\d{1,5}") && Long.parseLong(text) <= 65_535 ? Long.valueOf(text) : null;
                    case LIST -> List.of(text);
                    default -> choices.isEmpty() || choices.contains(text) ? text : null;
                });
    }
}
