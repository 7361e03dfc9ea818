package dev.jyew.classlib;

import org.jspecify.annotations.Nullable;

/**
 * Data that the browser lacks. The compiler generates the body of each native method, from the project's settings or
 * from the JDK that runs the build. A table is one string with a line for each entry, and an app ships only the tables
 * that it reaches.
 */
public final class BuildConstants {
    private BuildConstants() {}

    /** The JDK's feature version, such as 21, for behaviour that has changed between versions. */
    public static native int javaVersion();

    /** The default locale: a language tag, or "browser". */
    public static native String locale();

    /** The codes of the currencies by their fraction digits, as in "0=JPY KRW". */
    public static native String currencyDigits();

    /** As in "EUR=978". */
    public static native String currencyNumbers();

    /** The countries by their currency, as in "EUR=AT BE". */
    public static native String currencyCountries();

    /** The countries by their {@link CalendarNames#weekRule}, as in "14=AT BE". */
    public static native String weekRules();

    /** As in "DE=DEU". */
    public static native String countryCodes();

    /** As in "de=deu". */
    public static native String languageCodes();

    /** A language tag on each line. */
    public static native String availableLocales();

    /** A zone's id on each line. */
    public static native String zoneIds();

    /** As in "Central European Summer=CEST". */
    public static native String zoneAbbreviations();

    /** As in "PST=America/Los_Angeles". */
    public static native String shortZoneIds();

    /** The localised patterns of en-US and of the root locale, by their date and time styles, as in "en-US short =M/d/yy". */
    public static native String datePatterns();

    /** The value of the line that starts with the key and "=", or null. */
    public static @Nullable String valueOf(String table, String key) {
        int start = table.indexOf("\n" + key + "=");
        return start < 0 ? null : table.substring(start + key.length() + 2, table.indexOf('\n', start + 1));
    }

    /** The key of the line whose value has the word, or null. */
    public static @Nullable String keyOf(String table, String word) {
        for (int at = table.indexOf(word); at > 0 && !word.isEmpty(); at = table.indexOf(word, at + 1)) {
            char before = table.charAt(at - 1);
            if ((before == ' ' || before == '=') && table.charAt(at + word.length()) <= ' ' && word.indexOf(' ') < 0) {
                int line = table.lastIndexOf('\n', at) + 1;
                return table.substring(line, table.indexOf('=', line));
            }
        }
        return null;
    }
}
