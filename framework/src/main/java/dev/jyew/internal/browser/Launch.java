package dev.jyew.internal.browser;

/** What the compiler makes a module call: from its entry point, and in place of some of Java's own operations. */
public final class Launch {
    private Launch() {}

    /** Reports what {@code main} threw. */
    public static void failed(Throwable error) {
        BrowserHost.INSTANCE.report(error);
    }

    /** WebAssembly traps on these cases, past every {@code catch}; the compiler sends divisions through here. */
    public static int divide(int dividend, int divisor) {
        return nonZero(divisor) == -1 ? -dividend : dividend / divisor;
    }

    public static long divide(long dividend, long divisor) {
        return nonZero(divisor) == -1 ? -dividend : dividend / divisor;
    }

    public static int remainder(int dividend, int divisor) {
        return nonZero(divisor) == -1 ? 0 : dividend % divisor;
    }

    public static long remainder(long dividend, long divisor) {
        return nonZero(divisor) == -1 ? 0 : dividend % divisor;
    }

    public static String print(double value) {
        return BrowserHost.print(value, false);
    }

    public static String print(float value) {
        return BrowserHost.print(value, true);
    }

    private static long nonZero(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("/ by zero");
        }
        return divisor;
    }
}
