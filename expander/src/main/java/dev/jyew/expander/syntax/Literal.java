package dev.jyew.expander.syntax;

import dev.jyew.expander.report.Problems;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The inside of a string literal or a text block, seen both as its value and as it was typed. */
public final class Literal {
    private static final Pattern IN_PATTERN = Pattern.compile("(?i)pattern=(\"[^\"]*|'[^']*|[^\\s\"'>]*)$");

    /** The value: indentation stripped and escapes decoded, as javac does. */
    final Chars value;
    /**
     * The text from which the Java in holes is read. For a text block it is the source as typed. For a plain string it
     * is the decoded value, since quotes in its holes have to be escaped.
     */
    final Chars code;

    private final BitSet octal = new BitSet();

    /** The characters that were written as {@code \b}, {@code \f} or {@code \s}, which patterns and CSS read otherwise. */
    private final BitSet ambiguous = new BitSet();

    /** Takes the literal with its quotes. */
    public Literal(Chars quoted) {
        boolean isBlock = quoted.text.startsWith("\"\"\"") && quoted.length() >= 6;
        int end = quoted.length() - (isBlock ? 3 : 1);
        Chars inside = quoted.slice(isBlock ? Math.min(end, Math.max(3, quoted.text.indexOf('\n') + 1)) : 1, end);
        value = decode(isBlock ? stripIndent(inside) : inside);
        code = isBlock ? inside : value;
    }

    public String text() {
        return value.text;
    }

    /** The inside, as a token of CSS. */
    public Token asCss() {
        return new Token(Token.Kind.CSS, code.offset(0), code.offset(code.length()), -1);
    }

    private static Chars stripIndent(Chars block) {
        String[] lines = block.text.split("\n", -1);
        int indent = Integer.MAX_VALUE;
        for (int i = 0; i < lines.length; i++) {
            if (!lines[i].isBlank() || i == lines.length - 1) {
                indent = Math.min(
                        indent, lines[i].length() - lines[i].stripLeading().length());
            }
        }
        StringBuilder text = new StringBuilder();
        int[] offsets = new int[block.length() + 1];
        int lineStart = 0;
        for (String line : lines) {
            int kept = line.stripTrailing().length();
            for (int i = indent; i < kept; i++) {
                offsets[text.length()] = block.offset(lineStart + i);
                text.append(line.charAt(i));
            }
            lineStart += line.length() + 1;
            offsets[text.length()] = block.offset(lineStart - 1);
            if (lineStart <= block.length()) {
                text.append('\n');
            }
        }
        return new Chars(text.toString(), Arrays.copyOf(offsets, text.length() + 1));
    }

    private Chars decode(Chars raw) {
        StringBuilder text = new StringBuilder();
        int[] offsets = new int[raw.length() + 1];
        Matcher unicode = Pattern.compile("u+(\\p{XDigit}{4})").matcher(raw.text);
        int at = 0;
        while (at < raw.length()) {
            offsets[text.length()] = raw.offset(at);
            char c = raw.at(at++);
            if (c != '\\' || at == raw.length()) {
                text.append(c);
            } else if (unicode.region(at, raw.length()).lookingAt()) {
                text.append((char) Integer.parseInt(unicode.group(1), 16));
                at = unicode.end();
            } else {
                char escape = raw.at(at++);
                int known = "btnfrs".indexOf(escape);
                octal.set(text.length(), escape >= '0' && escape <= '7');
                ambiguous.set(text.length(), escape == 'b' || escape == 'f' || escape == 's');
                if (escape != '\n') {
                    text.append(known >= 0 ? "\b\t\n\f\r ".charAt(known) : escape);
                }
            }
        }
        offsets[text.length()] = raw.offset(raw.length());
        return new Chars(text.toString(), Arrays.copyOf(offsets, text.length() + 1));
    }

    /**
     * Reports an error if this character of the value came from an octal escape. The author nearly always meant a CSS
     * escape or a regex back reference. Warns of the other escapes that were likely meant for a pattern or for CSS.
     */
    void checkEscape(int index, Problems problems) {
        if (octal.get(index)) {
            problems.add(
                    value.offset(index),
                    value.offset(index + 1),
                    "Java reads this as an octal escape.",
                    "Double the backslash to keep it, as in `\\\\" + value.at(index) + "`.");
        } else if (ambiguous.get(index) && (value.at(index) != ' ' || isInPattern(index))) {
            int kind = "\b\f ".indexOf(value.at(index));
            char letter = "bfs".charAt(kind);
            problems.warn(
                    value.offset(index),
                    "Java reads `\\" + letter + "` as "
                            + List.of("a backspace", "a form feed", "a space").get(kind) + ".",
                    "Double the backslash to keep it, as in `\\\\" + letter + "`.");
        }
    }

    /**
     * Whether the index is in a {@code pattern} attribute. Elsewhere, {@code \s} is the usual way to keep a space at
     * the end of a line.
     */
    private boolean isInPattern(int index) {
        return IN_PATTERN
                .matcher(value.text)
                .region(value.text.lastIndexOf('\n', index) + 1, index)
                .find();
    }
}
