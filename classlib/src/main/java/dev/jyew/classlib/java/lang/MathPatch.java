package dev.jyew.classlib.java.lang;

import static java.lang.Math.abs;

import dev.jyew.classlib.BrowserNumbers;
import dev.jyew.classlib.Rounding;
import java.math.BigDecimal;

final class MathPatch {
    private MathPatch() {}

    public static double cbrt(double value) {
        return BrowserNumbers.cbrt(value);
    }

    public static double cosh(double value) {
        return BrowserNumbers.cosh(value);
    }

    public static double sinh(double value) {
        return BrowserNumbers.sinh(value);
    }

    public static double tanh(double value) {
        return BrowserNumbers.tanh(value);
    }

    public static double expm1(double value) {
        return BrowserNumbers.expm1(value);
    }

    public static double log10(double value) {
        return BrowserNumbers.log10(value);
    }

    public static double log1p(double value) {
        return BrowserNumbers.log1p(value);
    }

    /** The browser's own is often off in the last bit, also for results that are whole numbers. */
    public static double hypot(double x, double y) {
        double large = Math.max(abs(x), abs(y));
        double small = Math.min(abs(x), abs(y));
        if (!(large < 0x1p500 && small > 0x1p-500)) {
            return BrowserNumbers.hypot(x, y);
        }
        // Each square is split so that its leading product is exact.
        double gap = large - small;
        if (gap > small) {
            double high = leadingBits(large);
            return Math.sqrt(high * high + (small * small + (large - high) * (large + high)));
        }
        double smallHigh = leadingBits(small);
        double doubledHigh = leadingBits(2 * large);
        return Math.sqrt(doubledHigh * smallHigh
                + (gap * gap + (doubledHigh * (small - smallHigh) + (2 * large - doubledHigh) * small)));
    }

    private static double leadingBits(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & 0xFFFF_FFFF_0000_0000L);
    }

    public static double toRadians(double degrees) {
        return degrees * (Math.PI / 180);
    }

    public static double toDegrees(double radians) {
        return radians * (180 / Math.PI);
    }

    /** Adding 2^52 leaves no room for a fraction, so the addition itself rounds to even. */
    public static double rint(double value) {
        double magnitude = abs(value);
        return magnitude < 0x1p52 ? copySign(magnitude + 0x1p52 - 0x1p52, value) : value;
    }

    public static long round(double value) {
        double floor = Math.floor(value);
        return (long) (value - floor >= 0.5 ? floor + 1 : floor);
    }

    public static int round(float value) {
        return (int) (double) round((double) value);
    }

    public static double IEEEremainder(double dividend, double divisor) {
        double step = abs(divisor);
        double rest = abs(dividend) % (2 * step);
        if (rest > step - rest) {
            rest -= step;
            // A tie goes to the even quotient, which here is the next one.
            rest -= rest >= step - rest ? step : 0;
        }
        return copySign(1, dividend) * rest;
    }

    public static double copySign(double magnitude, double sign) {
        return Double.doubleToRawLongBits(sign) < 0 && !Double.isNaN(sign) ? -abs(magnitude) : abs(magnitude);
    }

    public static float copySign(float magnitude, float sign) {
        return (float) copySign((double) magnitude, sign);
    }

    public static double signum(double value) {
        return value > 0 ? 1 : value < 0 ? -1 : value;
    }

    public static float signum(float value) {
        return (float) signum((double) value);
    }

    public static double nextUp(double value) {
        return value < Double.POSITIVE_INFINITY
                ? Double.longBitsToDouble(value == 0 ? 1 : Double.doubleToRawLongBits(value) + (value > 0 ? 1 : -1))
                : value;
    }

    public static float nextUp(float value) {
        return value < Float.POSITIVE_INFINITY
                ? Float.intBitsToFloat(value == 0 ? 1 : Float.floatToRawIntBits(value) + (value > 0 ? 1 : -1))
                : value;
    }

    public static double nextDown(double value) {
        return -nextUp(-value);
    }

    public static float nextDown(float value) {
        return -nextUp(-value);
    }

    public static double nextAfter(double start, double direction) {
        return start < direction
                ? nextUp(start)
                : start > direction ? nextDown(start) : start == direction ? direction : Double.NaN;
    }

    public static float nextAfter(float start, double direction) {
        return start < direction
                ? nextUp(start)
                : start > direction ? nextDown(start) : start == direction ? (float) direction : Float.NaN;
    }

    public static double ulp(double value) {
        return Double.isFinite(value)
                ? scalb(1.0, Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52)
                : abs(value);
    }

    public static float ulp(float value) {
        return Float.isFinite(value)
                ? scalb(1f, Math.max(Math.getExponent(value), Float.MIN_EXPONENT) - 23)
                : abs(value);
    }

    public static double scalb(double value, int scale) {
        return scaled(value, scale, false);
    }

    public static float scalb(float value, int scale) {
        return (float) scaled(value, scale, true);
    }

    private static double scaled(double value, int scale, boolean isFloat) {
        if (!Double.isFinite(value)) {
            return value;
        }
        int exponent = Math.getExponent(value);
        long bits = (Double.doubleToRawLongBits(value) & ((1L << 52) - 1))
                | (exponent < Double.MIN_EXPONENT ? 0 : 1L << 52);
        int clamped = Math.max(-5000, Math.min(5000, scale));
        return copySign(
                Rounding.toNearest(bits, Math.max(exponent, Double.MIN_EXPONENT) - 52 + clamped, isFloat), value);
    }

    public static double fma(double a, double b, double c) {
        return isFusedExactly(a, b, c)
                ? exactFma(a, b, c).doubleValue()
                : Double.isFinite(a) && Double.isFinite(b) && !Double.isFinite(c) ? c : a * b + c;
    }

    public static float fma(float a, float b, float c) {
        return isFusedExactly(a, b, c) ? exactFma(a, b, c).floatValue() : (float) ((double) a * b + c);
    }

    private static boolean isFusedExactly(double a, double b, double c) {
        return Double.isFinite(a) && Double.isFinite(b) && Double.isFinite(c) && a != 0 && b != 0;
    }

    private static BigDecimal exactFma(double a, double b, double c) {
        return new BigDecimal(a).multiply(new BigDecimal(b)).add(new BigDecimal(c));
    }

    private static int exact(long value) {
        if (value != (int) value) {
            throw new ArithmeticException("integer overflow");
        }
        return (int) value;
    }

    private static long exact(long value, boolean overflowed) {
        if (overflowed) {
            throw new ArithmeticException("long overflow");
        }
        return value;
    }

    public static int toIntExact(long value) {
        return exact(value);
    }

    public static int addExact(int a, int b) {
        return exact((long) a + b);
    }

    public static long addExact(long a, long b) {
        return exact(a + b, (a + b < a) != (b < 0));
    }

    public static int subtractExact(int a, int b) {
        return exact((long) a - b);
    }

    public static long subtractExact(long a, long b) {
        return exact(a - b, (a - b > a) != (b < 0));
    }

    public static int multiplyExact(int a, int b) {
        return exact((long) a * b);
    }

    public static long multiplyExact(long a, int b) {
        return multiplyExact(a, (long) b);
    }

    public static long multiplyExact(long a, long b) {
        return exact(a * b, multiplyHigh(a, b) != (a * b) >> 63);
    }

    public static long multiplyFull(int a, int b) {
        return (long) a * b;
    }

    public static long multiplyHigh(long a, long b) {
        return unsignedMultiplyHigh(a, b) - (a < 0 ? b : 0) - (b < 0 ? a : 0);
    }

    public static long unsignedMultiplyHigh(long a, long b) {
        long low = 0xFFFF_FFFFL;
        long middle = (a >>> 32) * (b & low) + (((a & low) * (b & low)) >>> 32);
        return (a >>> 32) * (b >>> 32) + (middle >>> 32) + (((a & low) * (b >>> 32) + (middle & low)) >>> 32);
    }

    public static int powExact(int base, int exponent) {
        return exact(powExact((long) base, exponent));
    }

    public static long powExact(long base, int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("negative exponent");
        }
        return exponent == 0
                ? 1
                : exponent == 1
                        ? base
                        : multiplyExact(
                                powExact(multiplyExact(base, base), exponent / 2), exponent % 2 == 0 ? 1 : base);
    }
}
