package dev.jyew.classlib;

/** Rounds exact binary values to floating point. */
public final class Rounding {
    private Rounding() {}

    /**
     * The double or float nearest to {@code bits} × 2^{@code exponent}, with ties to even. {@code bits} is not
     * negative.
     */
    public static double toNearest(long bits, int exponent, boolean isFloat) {
        int excess = Long.SIZE - Long.numberOfLeadingZeros(bits) - (isFloat ? 24 : 53);
        int dropped = Math.max(0, Math.max(excess, (isFloat ? -149 : -1074) - exponent));
        if (dropped >= Long.SIZE) {
            return 0;
        }
        long kept = bits >>> dropped;
        if (dropped > 0
                && ((bits >>> (dropped - 1)) & 1) != 0
                && ((kept & 1) != 0 || (bits & ((1L << (dropped - 1)) - 1)) != 0)) {
            kept++;
        }
        // Two steps, since neither factor may overflow or lose bits.
        int scale = Math.min(exponent + dropped, 2 * Double.MAX_EXPONENT);
        double value = (double) kept * powerOfTwo(scale / 2) * powerOfTwo(scale - scale / 2);
        return isFloat ? (float) value : value;
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }
}
