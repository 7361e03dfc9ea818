package dev.jyew.classlib.java.lang;

import dev.jyew.classlib.BrowserNumbers;
import dev.jyew.classlib.Digits;
import dev.jyew.classlib.Rounding;
import dev.jyew.classlib.Texts;
import org.jspecify.annotations.Nullable;

/** Reads and writes floats and doubles. The browser converts decimal digits; its syntax is wider, so Java's is checked here. */
final class FloatingText {
    private FloatingText() {}

    /** With {@code isFloat}, the result is rounded once, to a float. */
    static double parse(String input, boolean isFloat) {
        String text = input.trim();
        if (text.isEmpty()) {
            throw new NumberFormatException("empty String");
        }
        boolean negative = text.charAt(0) == '-';
        String number = text.substring(negative || text.charAt(0) == '+' ? 1 : 0);
        double magnitude;
        if (number.equals("NaN") || number.equals("Infinity")) {
            magnitude = number.equals("NaN") ? Double.NaN : Double.POSITIVE_INFINITY;
        } else {
            boolean isHex = Texts.at(number, 0) == '0' && (Texts.at(number, 1) | 0x20) == 'x';
            String checked = withoutSuffix(number.substring(isHex ? 2 : 0), isHex);
            if (checked == null) {
                throw new NumberFormatException("For input string: \"" + text + "\"");
            }
            magnitude =
                    isHex ? parseHex(checked, isFloat) : isFloat ? parseFloat(checked) : BrowserNumbers.parse(checked);
        }
        return negative ? -magnitude : magnitude;
    }

    /** The digits and exponent without a final f or d, or null if they are malformed. */
    private static @Nullable String withoutSuffix(String number, boolean isHex) {
        int whole = skipDigits(number, 0, isHex);
        int end = Texts.at(number, whole) == '.' ? skipDigits(number, whole + 1, isHex) : whole;
        boolean valid = whole > 0 || end > 1;
        if ((Texts.at(number, end) | 0x20) == (isHex ? 'p' : 'e')) {
            int start = end + (number.startsWith("-", end + 1) || number.startsWith("+", end + 1) ? 2 : 1);
            end = skipDigits(number, start, false);
            valid &= end > start;
        } else {
            valid &= !isHex;
        }
        int suffix = "fFdD".indexOf(Texts.at(number, end)) < 0 ? 0 : 1;
        return valid && end + suffix == number.length() ? number.substring(0, end) : null;
    }

    private static int skipDigits(String text, int from, boolean isHex) {
        int end = from;
        while (end < text.length() && hexValue(text.charAt(end)) < (isHex ? 16 : 10)) {
            end++;
        }
        return end;
    }

    private static int hexValue(char c) {
        return Texts.isDigit(c) ? c - '0' : Texts.isLetter(c) ? (c | 0x20) - 'a' + 10 : 16;
    }

    /**
     * Avoids rounding twice: if the parsed double lies halfway between two floats, the digits of the text decide
     * between them.
     */
    private static float parseFloat(String number) {
        double value = BrowserNumbers.parse(number);
        float below = (float) Math.nextDown(value);
        float above = (float) Math.nextUp(value);
        int side = below == above ? 0 : new Digits(number).compareWith(new Digits(BrowserNumbers.exact(value)));
        return side == 0 ? (float) value : side < 0 ? below : above;
    }

    private static double parseHex(String number, boolean isFloat) {
        long bits = 0;
        int scale = 0;
        int i = 0;
        for (boolean inFraction = false; (number.charAt(i) | 0x20) != 'p'; i++) {
            if (number.charAt(i) == '.') {
                inFraction = true;
            } else if (bits >>> 58 == 0) {
                bits = bits * 16 + hexValue(number.charAt(i));
                scale -= inFraction ? 4 : 0;
            } else {
                // Digits that do not fit only set a sticky bit, which breaks a tie in rounding.
                bits |= number.charAt(i) == '0' ? 0 : 1;
                scale += inFraction ? 0 : 4;
            }
        }
        int exponent = scale + (int) Math.max(-1e6, Math.min(1e6, BrowserNumbers.parse(number.substring(i + 1))));
        return Rounding.toNearest(bits, exponent, isFloat);
    }

    static String toHex(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        long bits = Double.doubleToLongBits(value);
        String fraction = Texts.padded(Long.toHexString(bits & ((1L << 52) - 1)), 13);
        int end = fraction.length();
        while (end > 1 && fraction.charAt(end - 1) == '0') {
            end--;
        }
        return (bits < 0 ? "-0x" : "0x") + (Math.abs(value) < Double.MIN_NORMAL ? "0." : "1.")
                + fraction.substring(0, end) + "p"
                + (value == 0 ? 0 : Math.max(Math.getExponent(value), Double.MIN_EXPONENT));
    }
}
