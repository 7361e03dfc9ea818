package dev.jyew.classlib;

import java.lang.reflect.Array;
import org.teavm.jso.JSBody;

/**
 * What the compiler calls in place of Java's operators, where TeaVM's own code would trap or give another result. The
 * compiler refers to these methods by name, in {@code OperatorCalls} and {@code IndexChecks}.
 */
public final class Operators {
    private Operators() {}

    public static int divide(int dividend, int divisor) {
        requireDivisor(divisor != 0);
        return divisor == -1 ? -dividend : dividend / divisor;
    }

    public static long divide(long dividend, long divisor) {
        requireDivisor(divisor != 0);
        return divisor == -1 ? -dividend : dividend / divisor;
    }

    public static int remainder(int dividend, int divisor) {
        requireDivisor(divisor != 0);
        return dividend % divisor;
    }

    public static long remainder(long dividend, long divisor) {
        requireDivisor(divisor != 0);
        return dividend % divisor;
    }

    public static float remainder(float dividend, float divisor) {
        return (float) BrowserNumbers.remainder(dividend, divisor);
    }

    public static double remainder(double dividend, double divisor) {
        return BrowserNumbers.remainder(dividend, divisor);
    }

    private static void requireDivisor(boolean isNotZero) {
        if (!isNotZero) {
            throw new ArithmeticException("/ by zero");
        }
    }

    /** TeaVM negates by subtracting from zero, which loses the sign of a zero. */
    public static float negate(float value) {
        return value * -1f;
    }

    public static double negate(double value) {
        return value * -1.0;
    }

    /** Replaces the constant -0.0, which TeaVM's cache would turn into 0.0. */
    public static double negativeZero() {
        return Double.longBitsToDouble(Long.MIN_VALUE);
    }

    public static float negativeFloatZero() {
        return Float.intBitsToFloat(Integer.MIN_VALUE);
    }

    /** As {@link System#arraycopy}, which in WebAssembly traps on null. */
    public static void arraycopy(Object source, int from, Object target, int to, int count) {
        Class<?> given = source.getClass().getComponentType();
        Class<?> wanted = target.getClass().getComponentType();
        if (given == null || wanted == null || (given != wanted && (given.isPrimitive() || wanted.isPrimitive()))) {
            throw new ArrayStoreException("arraycopy: type mismatch");
        } else if ((from | to | count) < 0
                || count > Array.getLength(source) - from
                || count > Array.getLength(target) - to) {
            throw new ArrayIndexOutOfBoundsException(
                    "arraycopy: " + count + " items from index " + from + " to index " + to + " are out of bounds");
        }
        System.arraycopy(source, from, target, to, count);
    }

    public static int arrayLength(int length) {
        if (length < 0) {
            throw new NegativeArraySizeException(Integer.toString(length));
        }
        return length;
    }

    public static int arrayIndex(int index, int length) {
        if (index < 0 || index >= length) {
            throw new ArrayIndexOutOfBoundsException(Bounds.describe(index, length));
        }
        return index;
    }

    @JSBody(params = "value", script = "return Math.fround(value);")
    public static native float roundToFloat(float value);

    /** Bits that a double cannot hold are folded into the last that it can, so that the value is rounded only once. */
    public static float toFloat(long value) {
        boolean fitsDouble = value > -(1L << 53) && value < 1L << 53;
        return roundToFloat((float) (fitsDouble ? value : (value | ((value & 0x7FF) + 0x7FF)) & ~0x7FFL));
    }

    public static int toInt(float value) {
        return toInt((double) value);
    }

    public static int toInt(double value) {
        return value >= Integer.MAX_VALUE
                ? Integer.MAX_VALUE
                : value <= Integer.MIN_VALUE ? Integer.MIN_VALUE : (int) value;
    }

    public static long toLong(float value) {
        return toLong((double) value);
    }

    public static long toLong(double value) {
        if (Double.isNaN(value)) {
            return 0;
        }
        return value >= 0x1p63 ? Long.MAX_VALUE : value <= -0x1p63 ? Long.MIN_VALUE : (long) value;
    }

    /**
     * Returns its argument. The call stops TeaVM from writing {@code a * (b / c)} without parentheses in JavaScript.
     */
    @JSBody(params = "value", script = "return Number(value);")
    public static native double grouped(double value);
}
