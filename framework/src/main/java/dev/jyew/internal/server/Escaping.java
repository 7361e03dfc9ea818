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
                        // An HTML parser would turn a raw carriage return into a line feed, and drop a NUL.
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
     * Escapes the content of a {@code <style>} or a {@code <script>}. Entities do not work there, so anything that
     * could close the element gets a CSS or JavaScript escape. With {@code mayNotBeRaw}, a parser might not treat the
     * content as raw text, so every {@code <} is escaped.
     */
    static String literal(String content, boolean isScript, boolean mayNotBeRaw) {
        return content.replaceAll(mayNotBeRaw ? "<" : "<(?=/|!--)", isScript ? "\\\\u003C" : "\\\\3c ");
    }
}
