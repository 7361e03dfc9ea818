package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.CalendarNames;
import dev.jyew.classlib.DefaultLocale;
import java.io.Serializable;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

public abstract class Calendar implements Serializable, Cloneable, Comparable<Calendar>, TimeFields {
    public static final int ERA = 0;
    public static final int YEAR = 1;
    public static final int MONTH = 2;
    public static final int WEEK_OF_YEAR = 3;
    public static final int WEEK_OF_MONTH = 4;
    public static final int DAY_OF_MONTH = 5;
    public static final int DAY_OF_YEAR = 6;
    public static final int DAY_OF_WEEK = 7;
    public static final int DAY_OF_WEEK_IN_MONTH = 8;
    public static final int AM_PM = 9;
    public static final int HOUR = 10;
    public static final int HOUR_OF_DAY = 11;
    public static final int MINUTE = 12;
    public static final int SECOND = 13;
    public static final int MILLISECOND = 14;
    public static final int ZONE_OFFSET = 15;
    public static final int DST_OFFSET = 16;
    public static final int FIELD_COUNT = 17;

    protected int[] fields = new int[FIELD_COUNT];
    protected boolean[] isSet = new boolean[FIELD_COUNT];
    protected long time;
    protected boolean isTimeSet;
    protected boolean areFieldsSet;

    /** When each field was set: 0 for never, 1 if it was computed, and more for each later call of {@code set}. */
    int[] stamps = new int[FIELD_COUNT];

    private int lastStamp = 1;
    private TimeZone zone;
    private boolean lenient = true;
    private int firstDayOfWeek;
    private int minimalDaysInFirstWeek;

    protected Calendar() {
        this(TimeZone.getDefault(), DefaultLocale.forFormats());
    }

    protected Calendar(TimeZone zone, Locale locale) {
        this.zone = requireNonNull(zone);
        int rule = CalendarNames.weekRule(locale);
        firstDayOfWeek = rule / 10 % 7 + 1;
        minimalDaysInFirstWeek = rule % 10;
    }

    public static Calendar getInstance() {
        return new GregorianCalendar();
    }

    public static Calendar getInstance(TimeZone zone) {
        return new GregorianCalendar(zone);
    }

    public static Calendar getInstance(Locale locale) {
        return new GregorianCalendar(locale);
    }

    public static Calendar getInstance(TimeZone zone, Locale locale) {
        return new GregorianCalendar(zone, locale);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    protected abstract void computeTime();

    protected abstract void computeFields();

    public abstract void add(int field, int amount);

    public abstract void roll(int field, boolean up);

    public abstract int getMinimum(int field);

    public abstract int getMaximum(int field);

    public abstract int getGreatestMinimum(int field);

    public abstract int getLeastMaximum(int field);

    public void roll(int field, int amount) {
        for (int i = 0; i < Math.abs(amount); i++) {
            roll(field, amount > 0);
        }
    }

    protected void complete() {
        getTimeInMillis();
        if (!areFieldsSet) {
            computeFields();
            Arrays.fill(stamps, 1);
            Arrays.fill(isSet, true);
            areFieldsSet = true;
        }
    }

    public long getTimeInMillis() {
        if (!isTimeSet) {
            computeTime();
            isTimeSet = true;
            areFieldsSet = false;
        }
        return time;
    }

    public void setTimeInMillis(long millis) {
        time = millis;
        isTimeSet = true;
        areFieldsSet = false;
        complete();
    }

    public int get(int field) {
        complete();
        return fields[field];
    }

    public void set(int field, int value) {
        if (isTimeSet) {
            complete();
        }
        fields[field] = value;
        isSet[field] = true;
        stamps[field] = ++lastStamp;
        isTimeSet = areFieldsSet = false;
    }

    public final void set(int year, int month, int day) {
        set(YEAR, year);
        set(MONTH, month);
        set(DAY_OF_MONTH, day);
    }

    public final void set(int year, int month, int day, int hour, int minute) {
        set(year, month, day);
        set(HOUR_OF_DAY, hour);
        set(MINUTE, minute);
    }

    public final void set(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute);
        set(SECOND, second);
    }

    public final void clear() {
        for (int field = 0; field < FIELD_COUNT; field++) {
            clear(field);
        }
    }

    public final void clear(int field) {
        fields[field] = stamps[field] = 0;
        isSet[field] = isTimeSet = areFieldsSet = false;
    }

    public void setTimeZone(TimeZone other) {
        zone = other;
        areFieldsSet = false;
    }

    public void setFirstDayOfWeek(int day) {
        firstDayOfWeek = day;
        areFieldsSet = false;
    }

    public void setMinimalDaysInFirstWeek(int days) {
        minimalDaysInFirstWeek = days;
        areFieldsSet = false;
    }

    public boolean isLenient() {
        return lenient;
    }

    public void setLenient(boolean value) {
        lenient = value;
    }

    public final Date getTime() {
        return new Date(getTimeInMillis());
    }

    public final void setTime(Date date) {
        setTimeInMillis(date.getTime());
    }

    public final Instant toInstant() {
        return Instant.ofEpochMilli(getTimeInMillis());
    }

    public final boolean isSet(int field) {
        return isSet[field];
    }

    public TimeZone getTimeZone() {
        return zone;
    }

    public int getFirstDayOfWeek() {
        return firstDayOfWeek;
    }

    public int getMinimalDaysInFirstWeek() {
        return minimalDaysInFirstWeek;
    }

    public int getActualMinimum(int field) {
        return getMinimum(field);
    }

    public int getActualMaximum(int field) {
        return getMaximum(field);
    }

    public boolean before(Object other) {
        return other instanceof Calendar calendar && compareTo(calendar) < 0;
    }

    public boolean after(Object other) {
        return other instanceof Calendar calendar && compareTo(calendar) > 0;
    }

    public String getCalendarType() {
        return getClass().getName();
    }

    public boolean isWeekDateSupported() {
        return false;
    }

    public int getWeekYear() {
        throw new UnsupportedOperationException();
    }

    public int getWeeksInWeekYear() {
        throw new UnsupportedOperationException();
    }

    public void setWeekDate(int weekYear, int week, int dayOfWeek) {
        throw new UnsupportedOperationException();
    }

    protected final int internalGet(int field) {
        return fields[field];
    }

    /** The style's low bits are 1 for short, 2 for long and 4 for narrow; the bit 0x8000 asks for the stand-alone form. */
    public @Nullable String getDisplayName(int field, int style, Locale locale) {
        int width = style & ~0x8000;
        if (field < 0 || field >= FIELD_COUNT || (width != 1 && width != 2 && width != 4)) {
            throw new IllegalArgumentException();
        }
        String type = field == ERA
                ? "era"
                : field == MONTH ? "month" : field == DAY_OF_WEEK ? "weekday" : field == AM_PM ? "dayPeriod" : null;
        requireNonNull(locale);
        return type == null
                ? null
                : CalendarNames.of(locale, type, width == 1 ? "short" : width == 2 ? "long" : "narrow", width != style)[
                        field == DAY_OF_WEEK ? (get(field) + 5) % 7 : get(field)];
    }

    /** Computes the time on a copy, so that comparing does not normalise the fields that have been set. */
    private long peekAtTime() {
        Calendar copy = (Calendar) clone();
        copy.lenient = true;
        return copy.getTimeInMillis();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Calendar that
                && compareTo(that) == 0
                && lenient == that.lenient
                && firstDayOfWeek == that.firstDayOfWeek
                && minimalDaysInFirstWeek == that.minimalDaysInFirstWeek
                && zone.equals(that.zone);
    }

    @Override
    public Object clone() {
        Calendar copy = (Calendar) Copies.shallow(super::clone);
        copy.fields = fields.clone();
        copy.isSet = isSet.clone();
        copy.stamps = stamps.clone();
        copy.zone = (TimeZone) zone.clone();
        return copy;
    }

    @Override
    public int compareTo(Calendar other) {
        return Long.compare(peekAtTime(), other.peekAtTime());
    }

    @Override
    public int hashCode() {
        return Long.hashCode(peekAtTime());
    }

    @Override
    public String toString() {
        return getClass().getName() + "[time=" + (isTimeSet ? time : "?") + "]";
    }

    @Override
    public long formatField(char conversion) {
        return new ZonedMillis(peekAtTime(), zone.browserZoneId()).formatField(conversion);
    }

    @Override
    public String formatZone(Locale locale) {
        return new ZonedMillis(peekAtTime(), zone.browserZoneId()).formatZone(locale);
    }
}
