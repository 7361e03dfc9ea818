package dev.jyew.classlib.java.util;

import dev.jyew.classlib.CivilDate;
import dev.jyew.classlib.DefaultLocale;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Locale;

public class GregorianCalendar extends Calendar {
    private static final int HOUR_MILLIS = 3_600_000;
    private static final long DAY_MILLIS = CivilDate.DAY_MILLIS;
    private static final int[] MINIMUMS = {0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -13 * HOUR_MILLIS, 0};
    private static final int[] LEAST_MAXIMUMS = {
        1, 292_269_054, 11, 52, 4, 28, 355, 7, 4, 1, 11, 23, 59, 59, 999, 14 * HOUR_MILLIS, HOUR_MILLIS / 3
    };
    private static final int[] MAXIMUMS = {
        1, 292_278_994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 14 * HOUR_MILLIS, 2 * HOUR_MILLIS
    };

    private Date gregorianChange = new Date(CivilDate.FIRST_GREGORIAN_DAY * DAY_MILLIS);

    public GregorianCalendar() {
        this(TimeZone.getDefault());
    }

    public GregorianCalendar(TimeZone zone) {
        this(zone, DefaultLocale.forFormats());
    }

    public GregorianCalendar(Locale locale) {
        this(TimeZone.getDefault(), locale);
    }

    public GregorianCalendar(TimeZone zone, Locale locale) {
        super(zone, locale);
        setTimeInMillis(System.currentTimeMillis());
    }

    public GregorianCalendar(int year, int month, int day) {
        this(year, month, day, 0, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute, second);
    }

    public static GregorianCalendar from(ZonedDateTime moment) {
        GregorianCalendar calendar = new GregorianCalendar(TimeZone.getTimeZone(moment.getZone()));
        calendar.setFirstDayOfWeek(2);
        calendar.setMinimalDaysInFirstWeek(4);
        calendar.setTime(Date.from(moment.toInstant()));
        return calendar;
    }

    private long localDay() {
        return Math.floorDiv(getTimeInMillis() + getTimeZone().getOffset(getTimeInMillis()), DAY_MILLIS);
    }

    private static int dayOfWeek(long epochDay) {
        return CivilDate.weekday(epochDay) % 7 + 1;
    }

    private int daysIntoWeek(int dayOfWeek) {
        return Math.floorMod(dayOfWeek - getFirstDayOfWeek(), 7);
    }

    /** The first day of week 1, in a month or year that starts on this day. */
    private long firstWeek(long firstDay) {
        int before = daysIntoWeek(dayOfWeek(firstDay));
        return firstDay - before + (7 - before >= getMinimalDaysInFirstWeek() ? 0 : 7);
    }

    private long firstWeekOfYear(int year) {
        return firstWeek(CivilDate.epochDay(year, 1, 1));
    }

    @Override
    public int getWeekYear() {
        long day = localDay();
        int year = CivilDate.of(day).year();
        return day < firstWeekOfYear(year) ? year - 1 : day >= firstWeekOfYear(year + 1) ? year + 1 : year;
    }

    @Override
    protected void computeFields() {
        int offset = getTimeZone().getOffset(time);
        long day = localDay();
        int millis = (int) (time + offset - day * DAY_MILLIS);
        CivilDate date = CivilDate.of(day);
        long monthStart = CivilDate.epochDay(date.year(), date.month(), 1);
        int standard = getTimeZone() instanceof KnownTimeZone known
                ? known.standardOffset(time)
                : getTimeZone().getRawOffset();
        int hour = millis / HOUR_MILLIS;
        fields = new int[] {
            date.year() > 0 ? 1 : 0,
            date.yearOfEra(),
            date.month() - 1,
            (int) ((day - firstWeekOfYear(getWeekYear())) / 7) + 1,
            (int) Math.floorDiv(day - firstWeek(monthStart), 7L) + 1,
            date.day(),
            (int) (day - CivilDate.epochDay(date.year(), 1, 1)) + 1,
            dayOfWeek(day),
            (int) (day - monthStart) / 7 + 1,
            hour / 12,
            hour % 12,
            hour,
            millis / 60_000 % 60,
            millis / 1000 % 60,
            millis % 1000,
            standard,
            offset - standard
        };
    }

    @Override
    protected void computeTime() {
        boolean isHalfDay = Math.max(stamps[HOUR], stamps[AM_PM]) > stamps[HOUR_OF_DAY] && stamps[HOUR] > 0;
        long hour = isHalfDay || stamps[HOUR_OF_DAY] == 0 ? fields[HOUR] + 12L * fields[AM_PM] : fields[HOUR_OF_DAY];
        long local = resolveEpochDay() * DAY_MILLIS
                + ((hour * 60 + fields[MINUTE]) * 60 + fields[SECOND]) * 1000
                + fields[MILLISECOND];
        int offset = offsetOfLocal(local);
        int standard = getTimeZone() instanceof KnownTimeZone known
                ? known.standardOffset(local - offset)
                : getTimeZone().getRawOffset();
        time = local
                - (stamps[ZONE_OFFSET] > 1 ? fields[ZONE_OFFSET] : standard)
                - (stamps[DST_OFFSET] > 1 ? fields[DST_OFFSET] : offset - standard);
        if (!isLenient()) {
            requireValidFields();
        }
    }

    /** In a gap it is the offset from before, and in an overlap the one from after. */
    private int offsetOfLocal(long local) {
        int after = getTimeZone().getOffset(local + DAY_MILLIS);
        return getTimeZone().getOffset(local - after) == after
                ? after
                : getTimeZone().getOffset(local - DAY_MILLIS);
    }

    private void requireOffsetInRange(int field, int least, int most) {
        if (stamps[field] > 1 && (fields[field] < least * 3_600_000 || fields[field] > most * 3_600_000)) {
            throw invalidField(field);
        }
    }

    private IllegalArgumentException invalidField(int field) {
        return new IllegalArgumentException("The field " + field + " cannot be " + fields[field]);
    }

    private void requireValidFields() {
        requireOffsetInRange(ZONE_OFFSET, -13, 14);
        requireOffsetInRange(DST_OFFSET, 0, 2);
        GregorianCalendar result = (GregorianCalendar) clone();
        if (stamps[ZONE_OFFSET] > 1 || stamps[DST_OFFSET] > 1) {
            result.setTimeZone(TimeZone.getTimeZone("GMT"));
            result.getTimeZone()
                    .setRawOffset((stamps[ZONE_OFFSET] > 1
                                    ? fields[ZONE_OFFSET]
                                    : getTimeZone().getRawOffset())
                            + fields[DST_OFFSET]);
        }
        result.setTimeInMillis(time);
        for (int field = 0; field < ZONE_OFFSET; field++) {
            if (stamps[field] > 1 && fields[field] != result.fields[field]) {
                throw invalidField(field);
            }
        }
    }

    /**
     * Several combinations of fields can specify the day. The one that was set last wins, as {@code java.util.Calendar}
     * documents.
     */
    private long resolveEpochDay() {
        int year = stamps[YEAR] == 0 ? 1970 : stamps[ERA] > 0 && fields[ERA] == 0 ? 1 - fields[YEAR] : fields[YEAR];
        int[] ways = {DAY_OF_MONTH, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, DAY_OF_YEAR, WEEK_OF_YEAR};
        int way = -1;
        for (boolean needsWeekday : new boolean[] {true, false}) {
            int latest = way < 0 ? 0 : Integer.MAX_VALUE;
            for (int each : ways) {
                boolean countsWeeks = each != DAY_OF_MONTH && each != DAY_OF_YEAR;
                int stamp = !countsWeeks
                        ? stamps[each]
                        : needsWeekday && Math.min(stamps[each], stamps[DAY_OF_WEEK]) == 0
                                ? 0
                                : stamps[each] == 0 ? 0 : Math.max(stamps[each], stamps[DAY_OF_WEEK]);
                if (stamp > latest
                        || (stamp == latest
                                && countsWeeks
                                && way >= 0
                                && stamps[each] > stamps[way]
                                && way != DAY_OF_MONTH)) {
                    latest = stamp;
                    way = each;
                }
            }
        }
        long monthStart = CivilDate.epochDay(year, fields[MONTH] + 1L, 1);
        int weekday = stamps[DAY_OF_WEEK] > 0 ? fields[DAY_OF_WEEK] : getFirstDayOfWeek();
        int inMonth = stamps[DAY_OF_WEEK_IN_MONTH] > 0 ? fields[DAY_OF_WEEK_IN_MONTH] : 1;
        long counted = inMonth >= 0
                ? monthStart + 7L * (inMonth - 1)
                : CivilDate.epochDay(year, fields[MONTH] + 2L, 1) + 7L * inMonth;
        return switch (way < 0 && stamps[DAY_OF_WEEK] > 0 ? DAY_OF_WEEK_IN_MONTH : way) {
            case DAY_OF_MONTH -> CivilDate.epochDay(year, fields[MONTH] + 1L, fields[DAY_OF_MONTH]);
            case WEEK_OF_MONTH -> firstWeek(monthStart) + 7L * (fields[WEEK_OF_MONTH] - 1) + daysIntoWeek(weekday);
            case DAY_OF_WEEK_IN_MONTH -> counted + Math.floorMod(weekday - dayOfWeek(counted), 7);
            case DAY_OF_YEAR -> CivilDate.epochDay(year, 1, 1) + fields[DAY_OF_YEAR] - 1;
            case WEEK_OF_YEAR -> firstWeekOfYear(year) + 7L * (fields[WEEK_OF_YEAR] - 1) + daysIntoWeek(weekday);
            default -> monthStart;
        };
    }

    private static void requireMovable(int field) {
        if (field < 0 || field >= ZONE_OFFSET) {
            throw new IllegalArgumentException();
        }
    }

    @Override
    public void add(int field, int amount) {
        if (amount == 0) {
            return;
        }
        requireMovable(field);
        CivilDate date = CivilDate.of(localDay());
        if (field == ERA) {
            set(ERA, Math.max(0, Math.min(1, get(ERA) + amount)));
        } else if (field == YEAR || field == MONTH) {
            int years = field == MONTH ? 0 : get(ERA) == 0 ? -amount : amount;
            moveToMonth(12L * (date.year() + years) + date.month() - 1 + (field == MONTH ? amount : 0), date.day());
        } else if (field >= HOUR) {
            setTimeInMillis(time
                    + amount
                            * (field == MILLISECOND
                                    ? 1L
                                    : field == SECOND ? 1000L : field == MINUTE ? 60_000L : HOUR_MILLIS));
        } else {
            addToClock(amount
                    * (field == AM_PM
                            ? DAY_MILLIS / 2
                            : field >= DAY_OF_MONTH && field <= DAY_OF_WEEK ? DAY_MILLIS : 7 * DAY_MILLIS));
        }
    }

    /** Keeps the time of day across a change of offset, unless that would change the day. */
    private void addToClock(long millis) {
        int before = getTimeZone().getOffset(time);
        long moved = time + millis;
        setTimeInMillis(moved + before - getTimeZone().getOffset(moved));
        if (localDay() != Math.floorDiv(moved + before, DAY_MILLIS)) {
            setTimeInMillis(moved);
        }
    }

    /** The day becomes the month's last if that is shorter. */
    private void moveToMonth(long monthsSinceYearZero, int day) {
        int year = (int) Math.floorDiv(monthsSinceYearZero, 12L);
        int month = (int) Math.floorMod(monthsSinceYearZero, 12L);
        set(ERA, year > 0 ? 1 : 0);
        set(
                year > 0 ? year : 1 - year,
                month,
                Math.min(
                        day,
                        CivilDate.of(CivilDate.epochDay(year, month + 2L, 0)).day()));
    }

    @Override
    public void roll(int field, int amount) {
        if (amount == 0) {
            return;
        }
        requireMovable(field);
        CivilDate date = CivilDate.of(localDay());
        int least = field == DAY_OF_WEEK ? 0 : getActualMinimum(field);
        int value = field == DAY_OF_WEEK ? daysIntoWeek(get(field)) : get(field);
        int count = field == DAY_OF_WEEK ? 7 : getActualMaximum(field) - least + 1;
        long monthStart = CivilDate.epochDay(date.year(), date.month(), 1);
        long monthEnd = CivilDate.epochDay(date.year(), date.month() + 1L, 0);
        int change = least + (int) Math.floorMod((long) value - least + amount, (long) count) - value;
        switch (field) {
            case MONTH -> moveToMonth(12L * date.year() + date.month() - 1 + change, date.day());
            case DAY_OF_WEEK -> set(DAY_OF_YEAR, get(DAY_OF_YEAR) + change);
            case WEEK_OF_MONTH ->
                set(
                        DAY_OF_MONTH,
                        (int) (Math.max(monthStart, Math.min(monthEnd, localDay() + 7L * change)) - monthStart) + 1);
            case HOUR, HOUR_OF_DAY -> setTimeInMillis(time + (long) change * HOUR_MILLIS);
            default -> set(field, value + change);
        }
    }

    @Override
    public int getActualMinimum(int field) {
        CivilDate date = CivilDate.of(localDay());
        long monthStart = CivilDate.epochDay(date.year(), date.month(), 1);
        return field == WEEK_OF_MONTH && firstWeek(monthStart) <= monthStart ? 1 : MINIMUMS[field];
    }

    @Override
    public int getActualMaximum(int field) {
        long day = localDay();
        CivilDate date = CivilDate.of(day);
        long monthStart = CivilDate.epochDay(date.year(), date.month(), 1);
        long monthEnd = CivilDate.epochDay(date.year(), date.month() + 1L, 0);
        return (int)
                switch (field) {
                    case DAY_OF_MONTH -> CivilDate.of(monthEnd).day();
                    case DAY_OF_YEAR ->
                        CivilDate.epochDay(date.year() + 1L, 1, 1) - CivilDate.epochDay(date.year(), 1, 1);
                    case WEEK_OF_YEAR -> weeksIn(date.year());
                    case WEEK_OF_MONTH -> (monthEnd - firstWeek(monthStart)) / 7 + 1;
                    case DAY_OF_WEEK_IN_MONTH -> (day - monthStart) / 7 + (monthEnd - day) / 7 + 1;
                    default -> MAXIMUMS[field];
                };
    }

    private int weeksIn(int year) {
        return (int) (firstWeekOfYear(year + 1) - firstWeekOfYear(year)) / 7;
    }

    @Override
    public void setWeekDate(int weekYear, int week, int dayOfWeek) {
        if (dayOfWeek < 1 || dayOfWeek > 7 || (!isLenient() && (week < 1 || week > weeksIn(weekYear)))) {
            throw new IllegalArgumentException("invalid week date: " + weekYear + ", " + week + ", " + dayOfWeek);
        }
        CivilDate date = CivilDate.of(firstWeekOfYear(weekYear) + 7L * (week - 1) + daysIntoWeek(dayOfWeek));
        moveToMonth(12L * date.year() + date.month() - 1, date.day());
        complete();
    }

    public void setGregorianChange(Date change) {
        gregorianChange = new Date(change.getTime());
    }

    public final Date getGregorianChange() {
        return gregorianChange;
    }

    public boolean isLeapYear(int year) {
        return year % 4 == 0 && (year < 1582 || year % 100 != 0 || year % 400 == 0);
    }

    public ZonedDateTime toZonedDateTime() {
        return toInstant().atZone(getTimeZone().toZoneId());
    }

    @Override
    public void roll(int field, boolean up) {
        roll(field, up ? 1 : -1);
    }

    @Override
    public int getMinimum(int field) {
        return MINIMUMS[field];
    }

    @Override
    public int getGreatestMinimum(int field) {
        return MINIMUMS[field];
    }

    @Override
    public int getMaximum(int field) {
        return MAXIMUMS[field];
    }

    @Override
    public int getLeastMaximum(int field) {
        return LEAST_MAXIMUMS[field];
    }

    @Override
    public String getCalendarType() {
        return "gregory";
    }

    @Override
    public final boolean isWeekDateSupported() {
        return true;
    }

    @Override
    public int getWeeksInWeekYear() {
        return weeksIn(getWeekYear());
    }
}
