package dev.jyew.internal.binding;

import dev.jyew.State;
import dev.jyew.Trusted;
import dev.jyew.internal.dom.BindingTarget;
import dev.jyew.internal.platform.Platform;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rules that turn Java values into attributes. */
public final class AttributeValues {
    private static final String ENUMERATED = " draggable spellcheck contenteditable ";
    private static final String URLS = " href src action formaction xlink:href data ";
    private static final String SCRIPT_SCHEME = "javascript:";

    private AttributeValues() {}

    /**
     * Normalizes an attribute's value, while the view runs, to null, a Boolean, an Integer, a String or a
     * {@code Trusted}.
     */
    public static @Nullable Object of(@Nullable Object value) {
        if (value == null
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Integer
                || value instanceof Trusted) {
            return value;
        } else if (value instanceof Optional<?> optional) {
            return of(optional.orElse(null));
        } else if (value instanceof State<?> state) {
            return of(state.get());
        }
        List<@Nullable Object> items = Items.of(value);
        return items == null ? value.toString() : classes(items.toArray());
    }

    /** Returns the text of a hole inside a quoted attribute value. Null gives an empty string. */
    public static String text(@Nullable Object value) {
        Object plain = of(value);
        return plain == null ? "" : plain.toString();
    }

    /** Joins class names by spaces. Null, booleans and empty strings add nothing. */
    public static @Nullable String classes(@Nullable Object[] names) {
        String joined = null;
        for (Object name : names) {
            Object plain = of(name);
            if (plain != null && !(plain instanceof Boolean)) {
                joined = joinClasses(joined, plain.toString().trim());
            }
        }
        return joined;
    }

    public static @Nullable String joinClasses(@Nullable String first, @Nullable String second) {
        if (first == null || first.isEmpty()) {
            return second == null || second.isEmpty() ? null : second;
        }
        return second == null || second.isEmpty() ? first : first + " " + second;
    }

    public static void write(BindingTarget node, String name, @Nullable Object value) {
        node.setAttribute(name, print(name, value));
    }

    /** Returns the attribute's text for a value from {@link #of}, or null if the attribute is to be omitted. */
    public static @Nullable String print(String name, @Nullable Object value) {
        String text = value == null ? null : value.toString();
        if (value instanceof Boolean flag) {
            boolean spelt = name.startsWith("aria-") || name.startsWith("data-") || isAmong(name, ENUMERATED);
            text = spelt ? text : flag ? "" : null;
        } else if (value instanceof String url && isBlocked(name, url)) {
            text = null;
        }
        return text;
    }

    /** Whether the attribute or property would run the text as a script. */
    static boolean isBlocked(String name, String url) {
        int matched = 0;
        for (int i = 0; i < url.length() && matched < SCRIPT_SCHEME.length(); i++) {
            char c = url.charAt(i);
            // A URL parser skips leading spaces and controls, and tabs and line breaks anywhere.
            if (c > ' ' || (matched > 0 && c != '\t' && c != '\n' && c != '\r')) {
                if (lower(c) != SCRIPT_SCHEME.charAt(matched++)) {
                    return false;
                }
            }
        }
        if (matched < SCRIPT_SCHEME.length() || !isAmong(name, URLS)) {
            return false;
        }
        if (!Platform.isRelease()) {
            Platform.warn("A javascript: URL in `" + name + "` was blocked. If you wrote it yourself, pass it"
                    + " through Jyew.trusted(...).");
        }
        return true;
    }

    public static boolean isAmong(String name, String names) {
        return names.contains(" " + lower(name) + " ");
    }

    /** Lower-cases ASCII letters only, since {@code String.toLowerCase} would pull Unicode tables into the app. */
    public static String lower(String name) {
        char[] chars = name.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = lower(chars[i]);
        }
        return new String(chars);
    }

    private static char lower(char c) {
        return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
    }

    /** Refuses a name that could end a tag or start another attribute. */
    public static String checkName(String name, String what) {
        boolean valid = !name.isEmpty();
        for (int i = 0; valid && i < name.length(); i++) {
            char c = lower(name.charAt(i));
            valid = (c >= 'a' && c <= 'z') || (i > 0 && ((c >= '0' && c <= '9') || "-_:.".indexOf(c) >= 0));
        }
        if (!valid) {
            throw new IllegalArgumentException("`" + name + "` is not a valid " + what + " name.");
        }
        return name;
    }
}
