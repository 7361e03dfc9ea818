package dev.jyew.classlib.java.time;

import dev.jyew.classlib.java.time.format.FieldNames;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;

abstract class MonthPatch {
    private MonthPatch() {}

    public abstract int getValue();

    public String getDisplayName(TextStyle style, Locale locale) {
        return FieldNames.of(ChronoField.MONTH_OF_YEAR, style, locale)[getValue() - 1];
    }
}
