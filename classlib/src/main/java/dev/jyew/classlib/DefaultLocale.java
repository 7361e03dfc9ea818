package dev.jyew.classlib;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The default locales. They are not kept in {@link Locale}, so that {@code String.toUpperCase()}, which needs only the
 * language, does not add that class to an app.
 */
public final class DefaultLocale {
    private static @Nullable Locale general;
    private static @Nullable Locale display;
    private static @Nullable Locale formats;
    private static @Nullable String language;

    private DefaultLocale() {}

    private static String configuredTag() {
        return BuildConstants.locale().equals("browser") ? BrowserLocales.visitorsTag() : BuildConstants.locale();
    }

    public static String language() {
        if (language == null) {
            language = Texts.split(configuredTag(), '-')[0];
        }
        return language;
    }

    public static Locale get() {
        if (general == null) {
            general = Locale.forLanguageTag(configuredTag());
        }
        return general;
    }

    public static Locale forDisplay() {
        return display == null ? get() : display;
    }

    public static Locale forFormats() {
        return formats == null ? get() : formats;
    }

    public static void set(Locale locale) {
        language = locale.getLanguage();
        general = display = formats = locale;
    }

    public static void setForDisplay(Locale locale) {
        display = locale;
    }

    public static void setForFormats(Locale locale) {
        formats = locale;
    }
}
