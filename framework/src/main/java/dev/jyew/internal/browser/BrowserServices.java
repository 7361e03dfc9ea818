package dev.jyew.internal.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The Java side of {@code intl.js}, and of the build's settings. */
public final class BrowserServices {
    private BrowserServices() {}

    public static @Nullable String env(String name) {
        return Js.textOrNull(readEnv(Js.string(name)));
    }

    public static String language() {
        return Js.text(visitorLanguage());
    }

    /** The styles are the names of {@code FormatStyle}s, and a null one leaves its part out. A null zone is the visitor's. */
    public static String date(
            double millis, @Nullable String dateStyle, @Nullable String timeStyle, @Nullable String zone) {
        return Js.text(formatDate(millis, Js.string(dateStyle), Js.string(timeStyle), Js.string(zone)));
    }

    public static String relative(int amount, String unit) {
        return Js.text(formatRelative(amount, Js.string(unit)));
    }

    /** {@code style} is {@code decimal}, {@code percent} or a currency's code. Negative {@code digits} mean the style's own. */
    public static String number(double value, String style, int digits) {
        return Js.text(formatNumber(Js.number(value), Js.string(style), digits));
    }

    /** As {@link #number(double, String, int)}, for a decimal text that a double could not hold. */
    public static String number(String value, String style) {
        return Js.text(formatNumber(Js.string(value), Js.string(style), -1));
    }

    public static String plural(double count, String language) {
        return Js.text(pluralForm(count, Js.string(language)));
    }

    @Import(module = Js.MODULE, name = "readEnv")
    private static native @Nullable JSObject readEnv(@Nullable JSObject name);

    @Import(module = Js.MODULE, name = "visitorLanguage")
    private static native JSObject visitorLanguage();

    @Import(module = Js.MODULE, name = "formatDate")
    private static native JSObject formatDate(
            double millis, @Nullable JSObject dateStyle, @Nullable JSObject timeStyle, @Nullable JSObject zone);

    @Import(module = Js.MODULE, name = "formatRelative")
    private static native JSObject formatRelative(int amount, @Nullable JSObject unit);

    @Import(module = Js.MODULE, name = "formatNumber")
    private static native JSObject formatNumber(@Nullable JSObject value, @Nullable JSObject style, int digits);

    @Import(module = Js.MODULE, name = "pluralForm")
    private static native JSObject pluralForm(double count, @Nullable JSObject language);
}
