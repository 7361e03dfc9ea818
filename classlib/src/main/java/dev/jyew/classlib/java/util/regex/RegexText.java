package dev.jyew.classlib.java.util.regex;

import dev.jyew.classlib.Texts;

/** A position in an expression. */
final class RegexText {
    static final int END = -1;

    private final String original;
    private final String text;
    int position;
    int flags;

    RegexText(String regex, int flags) {
        original = regex;
        this.flags = flags;
        text = (flags & Pattern.LITERAL) != 0 ? escaped(regex) : unquoted(regex);
    }

    /** With a backslash before each character that needs one, in place of each \Q...\E. */
    private static String unquoted(String regex) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < regex.length(); ) {
            int end = regex.startsWith("\\Q", i) ? (regex + "\\E").indexOf("\\E", i + 2) : -1;
            int next = end >= 0 ? end + 2 : Math.min(regex.length(), i + (regex.charAt(i) == '\\' ? 2 : 1));
            plain.append(end >= 0 ? escaped(regex.substring(i + 2, end)) : regex.substring(i, next));
            i = next;
        }
        return plain.toString();
    }

    private static String escaped(String literal) {
        StringBuilder escaped = new StringBuilder();
        for (int at = 0; at < literal.length(); at++) {
            char c = literal.charAt(at);
            // A bare digit could continue an escape before it.
            escaped.append(Texts.isDigit(c) ? "\\x3" : Texts.isLetter(c) || c > 127 ? "" : "\\")
                    .append(c);
        }
        return escaped.toString();
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** The next code point, after any space and comments that the flags allow. */
    int peek() {
        for (boolean inComment = false; has(Pattern.COMMENTS) && position < text.length(); position++) {
            char c = text.charAt(position);
            inComment = c == '#' || (inComment && !CharClasses.isLineEnd(c, flags));
            if (!inComment && !CharClasses.isSpace(c)) {
                break;
            }
        }
        return position < text.length() ? text.codePointAt(position) : END;
    }

    int next() {
        peek();
        return nextRaw();
    }

    /** The next code point, even if it is a space. */
    int nextRaw() {
        int c = position < text.length() ? text.codePointAt(position) : END;
        position += Character.charCount(c);
        return c;
    }

    boolean isAt(String expected) {
        return peek() != END && text.startsWith(expected, position);
    }

    boolean skip(String expected) {
        boolean found = isAt(expected);
        position += found ? expected.length() : 0;
        return found;
    }

    /** Reads up to that many digits, while their value is within the limit. Gives -1 if there is none. */
    int number(int radix, int mostDigits, int limit) {
        int value = -1;
        for (int i = 0, digit; i < mostDigits && peek() < 128 && (digit = Character.digit(peek(), radix)) >= 0; i++) {
            long longer = (long) Math.max(value, 0) * radix + digit;
            if (longer > limit) {
                break;
            }
            value = (int) longer;
            position++;
        }
        return value;
    }

    /** The text up to a character, which is skipped too. */
    String until(char closing, String otherwise) {
        int end = text.indexOf(closing, position);
        require(end >= 0, otherwise);
        String read = text.substring(position, end);
        position = end + 1;
        return read;
    }

    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw error(otherwise);
        }
    }

    PatternSyntaxException error(String description) {
        return new PatternSyntaxException(description, original, Math.min(position - 1, original.length()));
    }
}
