package dev.jyew.internal.server;

import org.jspecify.annotations.Nullable;

/** Writes text so that an HTML parser gives back the same text, and never markup. */
public final class Escaping {
    private Escaping() {}

    public static StringBuilder text(String text, StringBuilder out) {
        return escape(text, false, out);
    }

    /** Writes a space and the attribute, unless its value is null. */
    static StringBuilder attribute(String name, @Nullable String value, StringBuilder out) {
        return value == null
                ? out
                : escape(value, true, out.append(' ').append(name).append("=\""))
                        .append('"');
    }

    private static StringBuilder escape(String text, boolean quoted, StringBuilder out) {
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String entity = c > '>'
                    ? null
                    : switch (c) {
                        case '&' -> "&amp;";
                        case '<' -> "&lt;";
                        case '>' -> "&gt;";
                        case '"' -> quoted ? "&quot;" : null;
                        // A parser turns the first into a line feed, and drops the second.
                        case '\r' -> "&#13;";
                        case '\0' -> "\uFFFD";
                        default -> null;
                    };
            if (entity != null) {
                out.append(text, copied, i).append(entity);
                copied = i + 1;
            }
        }
        return copied == 0 ? out.append(text) : out.append(text, copied, text.length());
    }

    /**
     * The content of a {@code style} or a {@code script}, which has no entities, with its own language's escapes for what
     * could end an element. With {@code doubtful}, a parser may not take the content as literal, so no bracket is left.
     */
    static String literal(String content, boolean isScript, boolean doubtful) {
        return content.replaceAll(doubtful ? "<" : "<(?=/|!--)", isScript ? "\\\\u003C" : "\\\\3c ");
    }
}
