package dev.jyew.classlib;

import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The functions of {@code numbers.js}. */
public final class BrowserNumbers {
    private BrowserNumbers() {}

    public static String print(double value, boolean isFloat) {
        return Browser.text(printNumber(value, isFloat ? 1 : 0));
    }

    /** The fewest digits that identify a finite number, as in "1.25e+3". */
    public static String shortest(double value) {
        return Browser.text(shortestDigits(value, 0));
    }

    /** The first 101 digits of a finite number's exact value, in the same form. */
    public static String exact(double value) {
        return Browser.text(exactDigits(value));
    }

    /** Reads a decimal number whose syntax has been checked. */
    public static double parse(String text) {
        return parseDecimal(Browser.js(text));
    }

    @Import(module = Browser.MODULE, name = "printNumber")
    private static native JSObject printNumber(double value, int isFloat);

    @Import(module = Browser.MODULE, name = "shortestDigits")
    private static native JSObject shortestDigits(double value, int isFloat);

    @Import(module = Browser.MODULE, name = "exactDigits")
    private static native JSObject exactDigits(double value);

    @Import(module = Browser.MODULE, name = "parseDecimal")
    private static native double parseDecimal(JSObject text);

    @Import(module = Browser.MODULE, name = "floatRemainder")
    public static native double remainder(double dividend, double divisor);

    @Import(module = Browser.MODULE, name = "secureRandomInt")
    public static native int secureRandomInt();

    @Import(module = Browser.MODULE, name = "mathCbrt")
    public static native double cbrt(double value);

    @Import(module = Browser.MODULE, name = "mathCosh")
    public static native double cosh(double value);

    @Import(module = Browser.MODULE, name = "mathExpm1")
    public static native double expm1(double value);

    @Import(module = Browser.MODULE, name = "mathHypot")
    public static native double hypot(double x, double y);

    @Import(module = Browser.MODULE, name = "mathLog10")
    public static native double log10(double value);

    @Import(module = Browser.MODULE, name = "mathLog1p")
    public static native double log1p(double value);

    @Import(module = Browser.MODULE, name = "mathSinh")
    public static native double sinh(double value);

    @Import(module = Browser.MODULE, name = "mathTanh")
    public static native double tanh(double value);
}
