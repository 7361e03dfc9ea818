package dev.jyew.classlib.java.lang;

import dev.jyew.classlib.Original;
import org.jspecify.annotations.Nullable;

final class LongPatch {
    private LongPatch() {}

    /** The numbers from -128 to 127, which have one box each. */
    private static Long @Nullable [] boxes;

    @Original("valueOf")
    private static native Long newBox(long value);

    public static Long valueOf(long value) {
        if (value != (byte) value) {
            return newBox(value);
        }
        boxes = boxes != null ? boxes : new Long[256];
        int index = (int) value + 128;
        boxes[index] = boxes[index] != null ? boxes[index] : newBox(value);
        return boxes[index];
    }

    public static long parseLong(@Nullable String text, int radix) {
        return WholeNumbers.parse(WholeNumbers.requireText(text), radix, Long.MAX_VALUE);
    }

    public static long parseLong(CharSequence text, int begin, int end, int radix) {
        return parseLong(WholeNumbers.part(text, begin, end), radix);
    }

    public static long parseUnsignedLong(@Nullable String text) {
        return parseUnsignedLong(text, 10);
    }

    public static long parseUnsignedLong(@Nullable String text, int radix) {
        return WholeNumbers.parseUnsigned(WholeNumbers.requireText(text), radix, -1);
    }

    public static long parseUnsignedLong(CharSequence text, int begin, int end, int radix) {
        return parseUnsignedLong(WholeNumbers.part(text, begin, end), radix);
    }

    public static Long decode(String text) {
        return WholeNumbers.decode(text, Long.MAX_VALUE);
    }

    public static long compress(long value, long mask) {
        return WholeNumbers.moveBits(value, mask, false);
    }

    public static long expand(long value, long mask) {
        return WholeNumbers.moveBits(value, mask, true);
    }

    @Original("toString")
    private static native String inRadix(long value, int radix);

    @Original("toUnsignedString")
    private static native String unsignedInRadix(long value, int radix);

    public static String toString(long value, int radix) {
        return inRadix(value, WholeNumbers.radixOrTen(radix));
    }

    public static String toUnsignedString(long value, int radix) {
        return unsignedInRadix(value, WholeNumbers.radixOrTen(radix));
    }

    public static long remainderUnsigned(long dividend, long divisor) {
        return dividend - divideUnsigned(dividend, divisor) * divisor;
    }

    public static long divideUnsigned(long dividend, long divisor) {
        // Half the dividend is not negative, and the quotient from that is at most one too small.
        long quotient = divisor < 0 ? 0 : ((dividend >>> 1) / divisor) << 1;
        return quotient + (Long.compareUnsigned(dividend - quotient * divisor, divisor) >= 0 ? 1 : 0);
    }
}
