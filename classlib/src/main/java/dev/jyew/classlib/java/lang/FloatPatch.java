package dev.jyew.classlib.java.lang;

import dev.jyew.classlib.BrowserNumbers;

final class FloatPatch {
    private FloatPatch() {}

    public static float parseFloat(String text) {
        return (float) FloatingText.parse(text, true);
    }

    public static String toString(float value) {
        return BrowserNumbers.print(value, true);
    }

    public static String toHexString(float value) {
        boolean isSubnormal = value != 0 && Math.abs(value) < Float.MIN_NORMAL;
        return isSubnormal
                ? FloatingText.toHex(Math.scalb((double) value, Double.MIN_EXPONENT - Float.MIN_EXPONENT))
                        .replace("p-1022", "p-126")
                : FloatingText.toHex(value);
    }

    public static int compare(float first, float second) {
        return Double.compare(first, second);
    }
}
