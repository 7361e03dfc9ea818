package dev.jyew.services;

import dev.jyew.internal.binding.AttributeValues;
import org.jspecify.annotations.Nullable;

/** Tells where a URL leads, as a browser reads it. */
final class Origins {
    private Origins() {}

    /**
     * The URL up to the end of its host and port, in lower case, or null for a relative URL. Two spellings of one origin
     * may differ here, but two origins never look alike.
     */
    static @Nullable String of(String url) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < url.length(); i++) {
            // A browser skips white space at the start, and tabs and line breaks anywhere. It reads \ as /.
            char c = url.charAt(i);
            if (c > ' ' || (plain.length() > 0 && "\t\n\r".indexOf(c) < 0)) {
                plain.append(c == '\\' ? '/' : c);
            }
        }
        String text = plain.toString();
        int host = firstOf(":/?#", text, 0);
        if (text.startsWith(":", host)) {
            host++;
        } else if (!text.startsWith("//")) {
            return null;
        }
        while (text.startsWith("/", host)) {
            host++;
        }
        return AttributeValues.lower(text.substring(0, firstOf("/?#", text, host)));
    }

    private static int firstOf(String characters, String text, int start) {
        int index = start;
        while (index < text.length() && characters.indexOf(text.charAt(index)) < 0) {
            index++;
        }
        return index;
    }
}
