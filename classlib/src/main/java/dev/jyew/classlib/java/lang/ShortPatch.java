package dev.jyew.classlib.java.lang;

import org.jspecify.annotations.Nullable;

final class ShortPatch {
    private ShortPatch() {}

    public static short parseShort(@Nullable String text, int radix) {
        return (short) WholeNumbers.parseSmall(text, radix, Short.MAX_VALUE);
    }

    public static Short decode(String text) {
        return (short) WholeNumbers.decode(text, Short.MAX_VALUE);
    }
}
