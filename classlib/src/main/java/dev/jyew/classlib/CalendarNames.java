package dev.jyew.classlib;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The names and patterns that a locale has for dates. */
public final class CalendarNames {
    private static final Map<String, String[]> KNOWN = new HashMap<>();

    private CalendarNames() {}

    /** See {@link BrowserTime#names}. The result must not be changed. */
    public static String[] of(Locale locale, String type, String width, boolean standsAlone) {
        String key = locale + type + width + standsAlone;
        String[] names = KNOWN.get(key);
        if (names == null) {
            // The root locale has English abbreviations, and no full names.
            boolean isRoot = locale.getLanguage().isEmpty();
            names = isRoot && type.equals("era")
                    ? new String[] {"BCE", "CE"}
                    : BrowserTime.names(locale, type, isRoot && width.equals("long") ? "short" : width, standsAlone);
            KNOWN.put(key, names);
        }
        return names;
    }

    /** Each style is from 0 for the full one to 3 for the short one, or -1 to leave that half out. */
    public static String pattern(Locale locale, int dateStyle, int timeStyle) {
        String[] styles = {"", "full", "long", "medium", "short"};
        String tag = locale.equals(Locale.ENGLISH) ? "en-US" : locale.toLanguageTag();
        String known = BuildConstants.valueOf(
                BuildConstants.datePatterns(), tag + " " + styles[dateStyle + 1] + " " + styles[timeStyle + 1]);
        return known != null ? known : BrowserTime.pattern(locale, styles[dateStyle + 1], styles[timeStyle + 1]);
    }

    /**
     * The locale's week rule as two digits: the first day of the week (1 is Monday), and the minimal days in a year's
     * first week. So 14 is ISO 8601's rule, and 71 that of the US.
     */
    public static int weekRule(Locale locale) {
        String rule = BuildConstants.keyOf(BuildConstants.weekRules(), locale.getCountry());
        return rule == null ? 71 : Integer.parseInt(rule);
    }
}
