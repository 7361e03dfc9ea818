package dev.jyew.classlib.java.lang;

import org.jspecify.annotations.Nullable;

final class BytePatch {
    private BytePatch() {}

    public static byte parseByte(@Nullable String text, int radix) {
        return (byte) WholeNumbers.parseSmall(text, radix, Byte.MAX_VALUE);
    }

    public static Byte decode(String text) {
        return (byte) WholeNumbers.decode(text, Byte.MAX_VALUE);
    }
}
