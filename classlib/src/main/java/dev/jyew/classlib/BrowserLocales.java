package dev.jyew.classlib;

import java.text.DecimalFormat;
import java.util.Locale;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The functions of {@code locales.js}: the browser's {@code Intl}, for numbers and names. */
public final class BrowserLocales {
    private BrowserLocales() {}

    public static String visitorsTag() {
        return Browser.text(visitorLocale());
    }

    /** Zero, decimal, group, minus, percent, decimal and group in money, exponent, and not-a-number. */
    public static String[] symbols(Locale locale) {
        return Browser.lines(numberSymbols(tag(locale)));
    }

    /** A {@link DecimalFormat}'s pattern around {@code digits}, for the style "decimal", "percent" or "currency". */
    public static String pattern(Locale locale, String style, String digits) {
        return Browser.text(numberPattern(tag(locale), Browser.js(style), Browser.js(digits)));
    }

    public static String symbolOf(String currency, Locale locale) {
        return Browser.text(currencySymbol(tag(locale), Browser.js(currency)));
    }

    /** The name of a "language", "script", "region" or "currency", or else its code. */
    public static String nameOf(String type, String code, Locale locale) {
        return Browser.text(displayName(tag(locale), Browser.js(type), Browser.js(code)));
    }

    /** {@code sensitivity} is "base", "accent" or "variant". */
    public static int compare(String tag, String sensitivity, String first, String second) {
        return collate(Browser.js(tag), Browser.js(sensitivity), Browser.js(first), Browser.js(second));
    }

    static JSObject tag(Locale locale) {
        return Browser.js(locale.toLanguageTag());
    }

    @Import(module = Browser.MODULE, name = "visitorLocale")
    private static native JSObject visitorLocale();

    @Import(module = Browser.MODULE, name = "numberSymbols")
    private static native JSObject numberSymbols(JSObject tag);

    @Import(module = Browser.MODULE, name = "numberPattern")
    private static native JSObject numberPattern(JSObject tag, JSObject style, JSObject digits);

    @Import(module = Browser.MODULE, name = "currencySymbol")
    private static native JSObject currencySymbol(JSObject tag, JSObject currency);

    @Import(module = Browser.MODULE, name = "displayName")
    private static native JSObject displayName(JSObject tag, JSObject type, JSObject code);

    @Import(module = Browser.MODULE, name = "collate")
    private static native int collate(JSObject tag, JSObject sensitivity, JSObject first, JSObject second);
}
