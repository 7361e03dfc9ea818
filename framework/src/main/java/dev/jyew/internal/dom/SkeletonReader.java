package dev.jyew.internal.dom;

/**
 * Reads the format of a skeleton, the static part of a template. The expander's {@code SkeletonBuilder} writes it, and {@code
 * skeleton.js} reads it in the browser. Compiled libraries carry skeletons, so the format only grows.
 *
 * <p>A skeleton is tokens joined by {@code |}, with U+0000 for a bar inside a token. A token's first character is its kind, one
 * of the constants here, and the rest is its text.
 */
public final class SkeletonReader {
    /** Opens an element. The text is its tag. */
    public static final char OPEN = '<';

    public static final char CLOSE = '>';

    /** The text is its name. The next token is its value, and has no kind. */
    public static final char STATIC_ATTRIBUTE = '=';

    public static final char TEXT = '\'';

    // The remaining kinds are holes.

    public static final char CHILD = 'c';

    /** The text is its name. */
    public static final char ATTRIBUTE = 'a';

    /** The text is the static classes that come first. */
    public static final char CLASS = '.';

    /** The text is the event's type. */
    public static final char LISTENER = 'e';

    public static final char PASSIVE_LISTENER = 'p';
    public static final char BINDING = 'b';

    /** A binding that is applied after all other holes. */
    public static final char LATE_BINDING = 'l';

    public static final char KEY = 'k';

    /** The kind of the token that was read last. */
    public char kind;

    public String text = "";

    /** A static attribute's value. */
    public String value = "";

    private final String code;
    private int position;

    public SkeletonReader(String code) {
        this.code = code;
    }

    /** Reads the next token, or returns false at the end. */
    public boolean next() {
        if (position > code.length()) {
            return false;
        }
        kind = code.charAt(position++);
        text = rest();
        value = kind == STATIC_ATTRIBUTE ? rest() : "";
        return true;
    }

    public boolean isHole() {
        return kind != OPEN && kind != CLOSE && kind != STATIC_ATTRIBUTE && kind != TEXT;
    }

    private String rest() {
        StringBuilder rest = new StringBuilder();
        while (position++ < code.length() && code.charAt(position - 1) != '|') {
            char c = code.charAt(position - 1);
            rest.append(c == '\0' ? '|' : c);
        }
        return rest.toString();
    }
}
