package dev.jyew.classlib.java.lang;

import dev.jyew.classlib.BrowserNumbers;

final class DoublePatch {
    private DoublePatch() {}

    public static double parseDouble(String text) {
        return FloatingText.parse(text, false);
    }

    public static String toString(double value) {
        return BrowserNumbers.print(value, false);
    }

    public static String toHexString(double value) {
        return FloatingText.toHex(value);
    }

    public static int compare(double first, double second) {
        return first < second
                ? -1
                : first > second ? 1 : Long.compare(Double.doubleToLongBits(first), Double.doubleToLongBits(second));
    }

    public static int hashCode(double value) {
        return Long.hashCode(Double.doubleToLongBits(value));
    }
}
