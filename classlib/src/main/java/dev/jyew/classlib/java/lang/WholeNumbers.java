package dev.jyew.classlib.java.lang;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parsing and bit operations that {@link Byte}, {@link Short}, {@link Integer} and {@link Long} share. */
final class WholeNumbers {
    private WholeNumbers() {}

    static String requireText(@Nullable String text) {
        if (text == null) {
            throw new NumberFormatException("Cannot parse null string");
        }
        return text;
    }

    static String part(CharSequence text, int begin, int end) {
        Objects.checkFromToIndex(begin, end, text.length());
        return text.subSequence(begin, end).toString();
    }

    private static NumberFormatException malformed(String text, int radix) {
        return new NumberFormatException(
                "For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix));
    }

    /** The index of the first digit. */
    private static int skipSign(String text, int radix) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) {
            throw malformed(text, radix);
        }
        return start;
    }

    /** The number may be from {@code -most - 1} to {@code most}. */
    static long parse(String text, int radix, long most) {
        boolean negative = text.startsWith("-");
        long least = negative ? -most - 1 : -most;
        // The sum is kept negative, since the least value has no positive counterpart.
        long sum = 0;
        for (int i = skipSign(text, radix); i < text.length(); i++) {
            int digit = Character.digit(text.charAt(i), radix);
            if (digit < 0 || sum < (least + digit) / radix) {
                throw malformed(text, radix);
            }
            sum = sum * radix - digit;
        }
        return negative ? sum : -sum;
    }

    /** Both the result and {@code most} are unsigned. */
    static long parseUnsigned(String text, int radix, long most) {
        long sum = 0;
        for (int i = skipSign(text, radix); i < text.length(); i++) {
            int digit = text.startsWith("-") ? -1 : Character.digit(text.charAt(i), radix);
            if (digit < 0 || Long.compareUnsigned(sum, Long.divideUnsigned(most - digit, radix)) > 0) {
                throw malformed(text, radix);
            }
            sum = sum * radix + digit;
        }
        return sum;
    }

    /** For a byte or a short. */
    static int parseSmall(@Nullable String text, int radix, int most) {
        int value = Integer.parseInt(requireText(text), radix);
        if (value > most || value < -most - 1) {
            throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
        }
        return value;
    }

    static long decode(String text, long most) {
        int start = skipSign(text, 10);
        boolean isHex = text.startsWith("0x", start) || text.startsWith("0X", start);
        int radix = isHex || text.startsWith("#", start)
                ? 16
                : text.startsWith("0", start) && text.length() > start + 1 ? 8 : 10;
        String digits = text.substring(start + (isHex ? 2 : radix == 10 ? 0 : 1));
        // A second sign is refused as a digit.
        return parse((text.startsWith("-") ? "-" : "+") + digits, radix, most);
    }

    /** Implements {@code compress}, or with {@code spread}, {@code expand}. */
    static long moveBits(long value, long mask, boolean spread) {
        long result = 0;
        for (int bit = 0, packed = 0; bit < Long.SIZE; bit++) {
            if (((mask >>> bit) & 1) != 0) {
                result |= spread ? ((value >>> packed) & 1) << bit : ((value >>> bit) & 1) << packed;
                packed++;
            }
        }
        return result;
    }

    static int radixOrTen(int radix) {
        return radix < Character.MIN_RADIX || radix > Character.MAX_RADIX ? 10 : radix;
    }
}
