package dev.jyew.classlib.java.math;

import java.math.BigInteger;

/** Reads and writes a {@link BigDecimal}. */
final class DecimalText {
    private DecimalText() {}

    static String part(char[] text, int offset, int length) {
        if ((offset | length) < 0 || length > text.length - offset) {
            throw new NumberFormatException("Bad offset or length arguments for char[] input.");
        }
        return new String(text, offset, length);
    }

    static BigDecimal parse(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        StringBuilder digits = new StringBuilder(text.substring(0, start));
        int point = -1;
        int end = start;
        for (; end < text.length() && (text.charAt(end) | 0x20) != 'e'; end++) {
            char c = text.charAt(end);
            if (Character.isDigit(c)) {
                digits.append(c);
            } else if (c == '.' && point < 0) {
                point = end;
            } else {
                throw new NumberFormatException(
                        c == '.'
                                ? "Character array contains more than one decimal point."
                                : "Character " + c
                                        + " is neither a decimal digit number, decimal point, nor \"e\" notation exponential mark.");
            }
        }
        long scale = (point < 0 ? 0L : end - point - 1)
                - (end < text.length() ? Integer.parseInt(text.substring(end + 1)) : 0);
        if (scale != (int) scale) {
            throw new NumberFormatException("Scale out of range.");
        }
        return new BigDecimal(new BigInteger(digits.toString()), (int) scale);
    }

    static String plain(BigDecimal value) {
        String digits = value.unscaledValue().abs().toString();
        return (value.signum() < 0 ? "-" : "")
                + (value.signum() == 0 && value.scale() < 0 ? "0" : withPoint(digits, digits.length() - value.scale()));
    }

    private static String withPoint(String digits, int point) {
        return point <= 0
                ? "0." + "0".repeat(-point) + digits
                : point >= digits.length()
                        ? digits + "0".repeat(point - digits.length())
                        : digits.substring(0, point) + "." + digits.substring(point);
    }

    static String withExponent(BigDecimal value, boolean inThrees) {
        String digits = value.unscaledValue().abs().toString();
        long exponent = digits.length() - 1L - value.scale();
        if (value.scale() >= 0 && exponent >= -6) {
            return plain(value);
        }
        int shift = inThrees ? Math.floorMod(exponent, 3) : 0;
        // Engineering notation cannot pad a zero before the point, so it pads after it: 0E+4 becomes 0.00E+6.
        shift -= value.signum() == 0 && shift > 0 ? 3 : 0;
        exponent -= shift;
        return (value.signum() < 0 ? "-" : "")
                + withPoint(digits, 1 + shift)
                + (exponent == 0 ? "" : (exponent > 0 ? "E+" : "E") + exponent);
    }
}
