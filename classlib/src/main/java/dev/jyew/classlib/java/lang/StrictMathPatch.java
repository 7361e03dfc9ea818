package dev.jyew.classlib.java.lang;

final class StrictMathPatch {
    private StrictMathPatch() {}

    public static int absExact(int value) {
        return Math.absExact(value);
    }

    public static long absExact(long value) {
        return Math.absExact(value);
    }

    public static double fma(double a, double b, double c) {
        return Math.fma(a, b, c);
    }

    public static float fma(float a, float b, float c) {
        return Math.fma(a, b, c);
    }

    public static long multiplyFull(int a, int b) {
        return Math.multiplyFull(a, b);
    }

    public static long multiplyHigh(long a, long b) {
        return Math.multiplyHigh(a, b);
    }

    public static double nextDown(double value) {
        return Math.nextDown(value);
    }

    public static float nextDown(float value) {
        return Math.nextDown(value);
    }

    public static double scalb(double value, int scale) {
        return Math.scalb(value, scale);
    }

    public static float scalb(float value, int scale) {
        return Math.scalb(value, scale);
    }

    public static long unsignedMultiplyHigh(long a, long b) {
        return MathPatch.unsignedMultiplyHigh(a, b);
    }
}
