package dev.jyew.classlib.java.util.regex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class Pattern implements Serializable {
    public static final int UNIX_LINES = 1;
    public static final int CASE_INSENSITIVE = 2;
    public static final int COMMENTS = 4;
    public static final int MULTILINE = 8;
    public static final int LITERAL = 16;
    public static final int DOTALL = 32;
    public static final int UNICODE_CASE = 64;
    public static final int CANON_EQ = 128;
    public static final int UNICODE_CHARACTER_CLASS = 256;

    /** The methods of {@link String} compile their expression at each call. */
    private static final @Nullable Pattern[] RECENT = new Pattern[32];

    final Program program;
    private final String regex;
    private final int givenFlags;

    private Pattern(String regex, int flags) {
        this.regex = regex;
        givenFlags = flags;
        program = RegexParser.compile(regex, (flags & UNICODE_CHARACTER_CLASS) == 0 ? flags : flags | UNICODE_CASE);
    }

    public static Pattern compile(String regex) {
        return compile(regex, 0);
    }

    public static Pattern compile(String regex, int flags) {
        if (flags < 0 || flags >= 2 * UNICODE_CHARACTER_CLASS) {
            throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags));
        }
        int slot = regex.hashCode() & (RECENT.length - 1);
        Pattern known = RECENT[slot];
        if (known == null || known.givenFlags != flags || !known.regex.equals(regex)) {
            known = new Pattern(regex, flags);
            RECENT[slot] = known;
        }
        return known;
    }

    public static boolean matches(String regex, CharSequence text) {
        return compile(regex).matcher(text).matches();
    }

    public static String quote(String literal) {
        return "\\Q" + literal.replace("\\E", "\\E\\\\E\\Q") + "\\E";
    }

    public String pattern() {
        return regex;
    }

    public int flags() {
        return program.flags;
    }

    public Matcher matcher(CharSequence text) {
        return new Matcher(this, text);
    }

    public Map<String, Integer> namedGroups() {
        return Collections.unmodifiableMap(program.groupNames);
    }

    public Predicate<String> asPredicate() {
        return text -> matcher(text).find();
    }

    public Predicate<String> asMatchPredicate() {
        return text -> matcher(text).matches();
    }

    public String[] split(CharSequence text) {
        return split(text, 0);
    }

    public String[] split(CharSequence text, int limit) {
        return split(text.toString(), limit, false);
    }

    public String[] splitWithDelimiters(CharSequence text, int limit) {
        return split(text.toString(), limit, true);
    }

    public Stream<String> splitAsStream(CharSequence text) {
        return Arrays.stream(split(text));
    }

    @Override
    public String toString() {
        return regex;
    }

    private String[] split(String text, int limit, boolean keepsDelimiters) {
        List<String> parts = new ArrayList<>();
        Matcher matcher = matcher(text);
        int start = 0;
        for (int count = 1; (limit <= 0 || count < limit) && matcher.find(); ) {
            // An empty match at the beginning gives no empty part.
            if (matcher.end() > 0) {
                parts.add(text.substring(start, matcher.start()));
                if (keepsDelimiters) {
                    parts.add(matcher.group());
                }
                start = matcher.end();
                count++;
            }
        }
        parts.add(text.substring(start));
        while (limit == 0
                && start > 0
                && !parts.isEmpty()
                && parts.get(parts.size() - 1).isEmpty()) {
            parts.remove(parts.size() - 1);
        }
        String[] array = new String[parts.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = parts.get(i);
        }
        return array;
    }
}
