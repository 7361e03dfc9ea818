package dev.jyew.classlib.java.time;

import java.time.Year;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;

final class YearPatch {
    private YearPatch() {}

    public static Year parse(CharSequence text) {
        return Year.parse(
                text,
                new java.time.format.DateTimeFormatterBuilder()
                        .appendValue(ChronoField.YEAR, 1, 10, SignStyle.NORMAL)
                        .toFormatter());
    }
}
