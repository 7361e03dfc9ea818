package dev.jyew.internal.hot;

import org.jspecify.annotations.Nullable;

/**
 * Spells out string constants in code. A function that is patched into a module cannot add to that module's data, so the
 * compiler sends its new strings through here: as parts of the strings that it has, and four new characters at a time.
 */
public final class Literals {

    private Literals() {}

    public static StringBuilder add(@Nullable StringBuilder soFar, long characters, int count) {
        StringBuilder text = soFar == null ? new StringBuilder() : soFar;
        for (int i = 0; i < count; i++) {
            text.append((char) (characters >>> (16 * i)));
        }
        return text;
    }

    public static StringBuilder copy(@Nullable StringBuilder soFar, String source, int start, int end) {
        return (soFar == null ? new StringBuilder() : soFar).append(source.substring(start, end));
    }

    /** Equal constants are the same object, as in Java. */
    public static String finish(StringBuilder text) {
        return text.toString().intern();
    }
}
