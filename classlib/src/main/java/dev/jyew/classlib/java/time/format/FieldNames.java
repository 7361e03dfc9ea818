package dev.jyew.classlib.java.time.format;

import dev.jyew.classlib.CalendarNames;
import dev.jyew.classlib.Texts;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalField;
import java.util.Locale;

/** The names that a locale has for the values of a field. */
public final class FieldNames {
    private FieldNames() {}

    /** In the order of the values, from the least. There are none for most fields. */
    public static String[] of(TemporalField field, TextStyle style, Locale locale) {
        String width =
                style.asNormal() == TextStyle.FULL ? "long" : style.asNormal() == TextStyle.SHORT ? "short" : "narrow";
        String type = field == ChronoField.MONTH_OF_YEAR
                ? "month"
                : field == ChronoField.DAY_OF_WEEK
                        ? "weekday"
                        : field == ChronoField.ERA ? "era" : field == ChronoField.AMPM_OF_DAY ? "dayPeriod" : "";
        if (!type.isEmpty()) {
            return CalendarNames.of(locale, type, width, style.isStandalone());
        } else if (!field.toString().equals("QuarterOfYear") || width.equals("narrow")) {
            return new String[0];
        }
        // The browser has no names for quarters.
        return Texts.split(
                width.equals("long") ? "1st quarter,2nd quarter,3rd quarter,4th quarter" : "Q1,Q2,Q3,Q4", ',');
    }
}
