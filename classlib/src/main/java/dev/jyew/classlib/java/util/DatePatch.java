package dev.jyew.classlib.java.util;

import dev.jyew.classlib.CivilDate;
import dev.jyew.classlib.DefaultZone;
import java.time.Instant;
import java.util.Date;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

abstract class DatePatch implements Cloneable, TimeFields {
    private long value;

    private DatePatch() {}

    public DatePatch(int year, int month, int day, int hours, int minutes, int seconds) {
        value = new GregorianCalendar(year + 1900, month, day, hours, minutes, seconds).getTimeInMillis();
    }

    public static long UTC(int year, int month, int day, int hours, int minutes, int seconds) {
        return CivilDate.epochDay(year + 1900L, month + 1L, day) * CivilDate.DAY_MILLIS
                + ((hours * 60L + minutes) * 60 + seconds) * 1000;
    }

    public static Date from(Instant instant) {
        try {
            return new Date(instant.toEpochMilli());
        } catch (ArithmeticException tooLarge) {
            throw new IllegalArgumentException(tooLarge);
        }
    }

    private Calendar calendar() {
        Calendar calendar = new GregorianCalendar();
        calendar.setTimeInMillis(value);
        return calendar;
    }

    private void set(int field, int fieldValue) {
        Calendar calendar = calendar();
        calendar.set(field, fieldValue);
        value = calendar.getTimeInMillis();
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(value);
    }

    public int getYear() {
        return calendar().get(Calendar.YEAR) - 1900;
    }

    public void setYear(int year) {
        set(Calendar.YEAR, year + 1900);
    }

    public int getDay() {
        return calendar().get(Calendar.DAY_OF_WEEK) - 1;
    }

    public int getTimezoneOffset() {
        return -TimeZone.getDefault().getOffset(value) / 60_000;
    }

    public int getMonth() {
        return calendar().get(Calendar.MONTH);
    }

    public void setMonth(int month) {
        set(Calendar.MONTH, month);
    }

    public int getDate() {
        return calendar().get(Calendar.DAY_OF_MONTH);
    }

    public void setDate(int date) {
        set(Calendar.DAY_OF_MONTH, date);
    }

    public int getHours() {
        return calendar().get(Calendar.HOUR_OF_DAY);
    }

    public void setHours(int hours) {
        set(Calendar.HOUR_OF_DAY, hours);
    }

    public int getMinutes() {
        return calendar().get(Calendar.MINUTE);
    }

    public void setMinutes(int minutes) {
        set(Calendar.MINUTE, minutes);
    }

    public int getSeconds() {
        return calendar().get(Calendar.SECOND);
    }

    public void setSeconds(int seconds) {
        set(Calendar.SECOND, seconds);
    }

    @Override
    public long formatField(char conversion) {
        return new ZonedMillis(value, DefaultZone.id()).formatField(conversion);
    }

    @Override
    public String formatZone(Locale locale) {
        return new ZonedMillis(value, DefaultZone.id()).formatZone(locale);
    }

    @Override
    public String toString() {
        return TimeFields.print(field -> formatField((char) field), () -> formatZone(Locale.US), 'c', Locale.US);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Date date && date.getTime() == value;
    }
}
