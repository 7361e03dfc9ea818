package dev.jyew.classlib.java.time.temporal;

import dev.jyew.classlib.CalendarNames;
import java.time.DayOfWeek;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalUnit;
import java.time.temporal.WeekFields;
import java.util.Locale;

final class WeekFieldsPatch {
    public static final TemporalUnit WEEK_BASED_YEARS = IsoFields.WEEK_BASED_YEARS;

    private WeekFieldsPatch() {}

    public static WeekFields of(Locale locale) {
        int rule = CalendarNames.weekRule(locale);
        return WeekFields.of(DayOfWeek.of(rule / 10), rule % 10);
    }
}
