package dev.jyew.classlib.java.text;

import dev.jyew.classlib.CalendarNames;
import dev.jyew.classlib.DefaultLocale;
import java.text.FieldPosition;
import java.text.Format;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("NullAway.Init") // A subclass sets the fields.
public abstract class DateFormat extends Format {
    public static final int FULL = 0;
    public static final int LONG = 1;
    public static final int MEDIUM = 2;
    public static final int SHORT = 3;
    public static final int DEFAULT = MEDIUM;

    protected Calendar calendar;
    protected java.text.NumberFormat numberFormat;

    protected DateFormat() {}

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static DateFormat getInstance() {
        return getDateTimeInstance(SHORT, SHORT);
    }

    public static DateFormat getDateInstance() {
        return getDateInstance(DEFAULT);
    }

    public static DateFormat getDateInstance(int style) {
        return getDateInstance(style, DefaultLocale.forFormats());
    }

    public static DateFormat getDateInstance(int style, Locale locale) {
        return of(checked(style), -1, locale);
    }

    public static DateFormat getTimeInstance() {
        return getTimeInstance(DEFAULT);
    }

    public static DateFormat getTimeInstance(int style) {
        return getTimeInstance(style, DefaultLocale.forFormats());
    }

    public static DateFormat getTimeInstance(int style, Locale locale) {
        return of(-1, checked(style), locale);
    }

    public static DateFormat getDateTimeInstance() {
        return getDateTimeInstance(DEFAULT, DEFAULT);
    }

    public static DateFormat getDateTimeInstance(int date, int time) {
        return getDateTimeInstance(date, time, DefaultLocale.forFormats());
    }

    public static DateFormat getDateTimeInstance(int date, int time, Locale locale) {
        return of(checked(date), checked(time), locale);
    }

    private static int checked(int style) {
        if (style < FULL || style > SHORT) {
            throw new IllegalArgumentException("Illegal style " + style);
        }
        return style;
    }

    private static DateFormat of(int date, int time, Locale locale) {
        return new SimpleDateFormat(CalendarNames.pattern(locale, date, time), locale);
    }

    public abstract StringBuffer format(Date date, StringBuffer target, FieldPosition position);

    public abstract @Nullable Date parse(String text, ParsePosition position);

    @Override
    public final StringBuffer format(Object value, StringBuffer target, FieldPosition position) {
        if (!(value instanceof Date || value instanceof Number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Date");
        }
        return format(value instanceof Number millis ? new Date(millis.longValue()) : (Date) value, target, position);
    }

    public Date parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Date date = parse(text, position);
        if (date == null || position.getIndex() == 0) {
            throw new ParseException("Unparseable date: \"" + text + "\"", position.getErrorIndex());
        }
        return date;
    }

    public final String format(Date date) {
        return format(date, new StringBuffer(), new FieldPosition(-1)).toString();
    }

    public TimeZone getTimeZone() {
        return calendar.getTimeZone();
    }

    public void setTimeZone(TimeZone zone) {
        calendar.setTimeZone(zone);
    }

    public boolean isLenient() {
        return calendar.isLenient();
    }

    public void setLenient(boolean lenient) {
        calendar.setLenient(lenient);
    }

    public Calendar getCalendar() {
        return calendar;
    }

    public void setCalendar(Calendar value) {
        calendar = value;
    }

    public java.text.NumberFormat getNumberFormat() {
        return numberFormat;
    }

    public void setNumberFormat(java.text.NumberFormat value) {
        numberFormat = value;
    }

    /** What makes two formats of one class equal. */
    List<Object> stateForEquals() {
        return List.of(
                getClass(),
                calendar.getFirstDayOfWeek(),
                calendar.getMinimalDaysInFirstWeek(),
                isLenient(),
                getTimeZone());
    }

    @Override
    public Object clone() {
        DateFormat copy = (DateFormat) super.clone();
        copy.calendar = (Calendar) calendar.clone();
        return copy;
    }

    @Override
    public @Nullable Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DateFormat format && stateForEquals().equals(format.stateForEquals());
    }

    @Override
    public int hashCode() {
        return stateForEquals().hashCode();
    }
}
