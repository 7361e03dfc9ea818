package dev.jyew.classlib.java.text;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.CalendarNames;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.java.util.Copies;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

public class DateFormatSymbols implements Cloneable, Serializable {
    final Locale locale;
    private String[] eras;
    private String[] months;
    private String[] shortMonths;
    private String[] weekdays;
    private String[] shortWeekdays;
    private String[] amPmStrings;
    private String localPatternChars = SimpleDateFormat.LETTERS.substring(0, 19);
    private String[][] zoneStrings = {};

    public DateFormatSymbols() {
        this(DefaultLocale.forFormats());
    }

    public DateFormatSymbols(Locale locale) {
        this.locale = locale;
        eras = CalendarNames.of(locale, "era", "short", false);
        months = monthsOf(locale, "long", false);
        shortMonths = monthsOf(locale, "short", false);
        weekdays = weekdaysOf(locale, "long");
        shortWeekdays = weekdaysOf(locale, "short");
        amPmStrings = CalendarNames.of(locale, "dayPeriod", "short", false);
    }

    /** With an empty thirteenth, which some calendars need. */
    static String[] monthsOf(Locale locale, String width, boolean standAlone) {
        String[] names = Arrays.copyOf(CalendarNames.of(locale, "month", width, standAlone), 13);
        names[12] = "";
        return names;
    }

    /** By the numbers of {@link Calendar}, from 1 for Sunday. */
    private static String[] weekdaysOf(Locale locale, String width) {
        String[] names = new String[8];
        Arrays.setAll(names, day -> day == 0 ? "" : CalendarNames.of(locale, "weekday", width, false)[(day + 5) % 7]);
        return names;
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static DateFormatSymbols getInstance() {
        return new DateFormatSymbols();
    }

    public static DateFormatSymbols getInstance(Locale locale) {
        return new DateFormatSymbols(locale);
    }

    public String[] getEras() {
        return eras.clone();
    }

    public void setEras(String[] names) {
        eras = names.clone();
    }

    public String[] getMonths() {
        return months.clone();
    }

    public void setMonths(String[] names) {
        months = names.clone();
    }

    public String[] getShortMonths() {
        return shortMonths.clone();
    }

    public void setShortMonths(String[] names) {
        shortMonths = names.clone();
    }

    public String[] getWeekdays() {
        return weekdays.clone();
    }

    public void setWeekdays(String[] names) {
        weekdays = names.clone();
    }

    public String[] getShortWeekdays() {
        return shortWeekdays.clone();
    }

    public void setShortWeekdays(String[] names) {
        shortWeekdays = names.clone();
    }

    public String[] getAmPmStrings() {
        return amPmStrings.clone();
    }

    public void setAmPmStrings(String[] names) {
        amPmStrings = names.clone();
    }

    public String getLocalPatternChars() {
        return localPatternChars;
    }

    public void setLocalPatternChars(String value) {
        localPatternChars = requireNonNull(value);
    }

    public String[][] getZoneStrings() {
        return zoneStrings.clone();
    }

    public void setZoneStrings(String[][] names) {
        zoneStrings = names.clone();
    }

    private Object[] state() {
        return new Object[] {
            eras, months, shortMonths, weekdays, shortWeekdays, amPmStrings, localPatternChars, zoneStrings
        };
    }

    @Override
    public Object clone() {
        return Copies.shallow(super::clone);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DateFormatSymbols symbols && Arrays.deepEquals(state(), symbols.state());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(state());
    }
}
