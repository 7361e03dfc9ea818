package dev.jyew.classlib.java.time;

import dev.jyew.classlib.java.time.format.FieldNames;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;

abstract class DayOfWeekPatch {
    private DayOfWeekPatch() {}

    public abstract int getValue();

    public String getDisplayName(TextStyle style, Locale locale) {
        return FieldNames.of(ChronoField.DAY_OF_WEEK, style, locale)[getValue() - 1];
    }
}
