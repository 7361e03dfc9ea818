package dev.jyew.classlib.java.lang;

import org.jspecify.annotations.Nullable;

final class IntegerPatch {
    private IntegerPatch() {}

    public static int parseInt(@Nullable String text, int radix) {
        return (int) WholeNumbers.parse(WholeNumbers.requireText(text), radix, Integer.MAX_VALUE);
    }

    public static int parseInt(CharSequence text, int begin, int end, int radix) {
        return parseInt(WholeNumbers.part(text, begin, end), radix);
    }

    public static int parseUnsignedInt(@Nullable String text) {
        return parseUnsignedInt(text, 10);
    }

    public static int parseUnsignedInt(@Nullable String text, int radix) {
        return (int) WholeNumbers.parseUnsigned(WholeNumbers.requireText(text), radix, 0xFFFF_FFFFL);
    }

    public static int parseUnsignedInt(CharSequence text, int begin, int end, int radix) {
        return parseUnsignedInt(WholeNumbers.part(text, begin, end), radix);
    }

    public static Integer decode(String text) {
        return (int) WholeNumbers.decode(text, Integer.MAX_VALUE);
    }

    public static String toUnsignedString(int value, int radix) {
        return Long.toString(Integer.toUnsignedLong(value), radix);
    }

    public static int divideUnsigned(int dividend, int divisor) {
        return (int) (Integer.toUnsignedLong(dividend) / Integer.toUnsignedLong(divisor));
    }

    public static int remainderUnsigned(int dividend, int divisor) {
        return (int) (Integer.toUnsignedLong(dividend) % Integer.toUnsignedLong(divisor));
    }

    public static int compress(int value, int mask) {
        return (int) WholeNumbers.moveBits(value, Integer.toUnsignedLong(mask), false);
    }

    public static int expand(int value, int mask) {
        return (int) WholeNumbers.moveBits(value, mask, true);
    }
}
