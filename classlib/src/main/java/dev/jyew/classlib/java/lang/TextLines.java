package dev.jyew.classlib.java.lang;

import dev.jyew.classlib.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Implements {@link String}'s {@code lines}, {@code indent}, {@code stripIndent} and {@code translateEscapes}. */
final class TextLines {
    private TextLines() {}

    /** The lines without their terminators. None follows the last terminator. */
    static List<String> of(String text) {
        List<String> lines = new ArrayList<>();
        for (int start = 0, end = 0; start < text.length(); start = end += text.startsWith("\r\n", end) ? 2 : 1) {
            while (end < text.length() && !isTerminator(text.charAt(end))) {
                end++;
            }
            lines.add(text.substring(start, end));
        }
        return lines;
    }

    private static boolean isTerminator(char c) {
        return c == '\n' || c == '\r';
    }

    private static int indentOf(String line) {
        return line.length() - line.stripLeading().length();
    }

    static String indent(String text, int columns) {
        StringBuilder result = new StringBuilder();
        for (String line : of(text)) {
            result.append(
                    columns >= 0 ? " ".repeat(columns) + line : line.substring(-Math.max(columns, -indentOf(line))));
            result.append('\n');
        }
        return result.toString();
    }

    static String stripIndent(String text) {
        List<String> lines = of(text);
        if (text.isEmpty() || isTerminator(text.charAt(text.length() - 1))) {
            lines.add("");
        }
        // The last line counts even if it is blank: in a text block, it holds the closing quotes.
        int common = indentOf(lines.get(lines.size() - 1));
        for (String line : lines) {
            common = line.isBlank() ? common : Math.min(common, indentOf(line));
        }
        StringJoiner result = new StringJoiner("\n");
        for (String line : lines) {
            result.add(line.isBlank() ? "" : line.substring(common).stripTrailing());
        }
        return result.toString();
    }

    static String translateEscapes(String text) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); ) {
            char c = text.charAt(i++);
            if (c != '\\') {
                result.append(c);
                continue;
            }
            char escape = Texts.at(text, i++);
            int simple = "btnfrs\"'\\".indexOf(escape);
            if (simple >= 0) {
                result.append("\b\t\n\f\r \"'\\".charAt(simple));
            } else if (isOctal(escape)) {
                int value = escape - '0';
                for (int more = value < 4 ? 2 : 1; more > 0 && isOctal(Texts.at(text, i)); more--) {
                    value = value * 8 + text.charAt(i++) - '0';
                }
                result.append((char) value);
            } else if (isTerminator(escape)) {
                i += text.startsWith("\r\n", i - 1) ? 1 : 0;
            } else {
                throw new IllegalArgumentException("Invalid escape sequence: \\" + escape);
            }
        }
        return result.toString();
    }

    private static boolean isOctal(char c) {
        return c >= '0' && c <= '7';
    }
}
