package dev.jyew.expander.syntax;

import java.util.Locale;
import java.util.StringJoiner;

/** Writes text as Java source. */
public final class JavaText {
    /**
     * The most characters in one literal. A string constant is limited to 65,535 bytes, and a character takes up to
     * three.
     */
    private static final int MAX_CHUNK = 20_000;

    private JavaText() {}

    public static String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int known = "\"\\\n\r\t".indexOf(c);
            if (known >= 0) {
                out.append('\\').append("\"\\nrt".charAt(known));
            } else if (c < ' ' || Character.isSurrogate(c)) {
                out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    /** Quotes text of any length as a comma-separated list of string literals. */
    public static String quoteInChunks(String text) {
        StringJoiner chunks = new StringJoiner(", ");
        for (int start = 0; start == 0 || start < text.length(); start += MAX_CHUNK) {
            chunks.add(quote(text.substring(start, Math.min(text.length(), start + MAX_CHUNK))));
        }
        return chunks.toString();
    }
}
