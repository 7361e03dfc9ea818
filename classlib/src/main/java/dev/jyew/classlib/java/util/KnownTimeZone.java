package dev.jyew.classlib.java.util;

import dev.jyew.classlib.CivilDate;
import dev.jyew.classlib.Zones;
import org.jspecify.annotations.Nullable;

/** A zone that the browser knows, or a fixed offset. */
final class KnownTimeZone extends TimeZone {
    private static final long QUARTER_MILLIS = 91 * CivilDate.DAY_MILLIS;

    /** The start of 1900. Unlike java.time, this class knows nothing of the local mean times before it. */
    private static final long FIRST_KNOWN = -2_208_988_800_000L;

    private final String zone;

    /** What {@link #setRawOffset} has added. */
    private int shift;

    KnownTimeZone(String id, String zone) {
        setID(id);
        this.zone = zone;
    }

    @Override
    String browserZoneId() {
        return zone;
    }

    @Override
    public int getOffset(long millis) {
        return millis < FIRST_KNOWN ? getRawOffset() : shift + 1000 * Zones.offset(zone, Math.floorDiv(millis, 1000L));
    }

    @Override
    public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
        if (era < 0
                || era > 1
                || month < 0
                || month > 11
                || day < 1
                || day > 31
                || dayOfWeek < 1
                || dayOfWeek > 7
                || millis < 0
                || millis >= CivilDate.DAY_MILLIS) {
            throw new IllegalArgumentException();
        }
        return getOffset(CivilDate.epochDay(era == 0 ? 1 - year : year, month + 1, day) * CivilDate.DAY_MILLIS
                + millis
                - getRawOffset());
    }

    int standardOffset(long millis) {
        return millis < FIRST_KNOWN
                ? getRawOffset()
                : shift + 1000 * Zones.standardOffset(zone, Math.floorDiv(millis, 1000L));
    }

    @Override
    public void setRawOffset(int millis) {
        shift += millis - getRawOffset();
    }

    @Override
    public int getDSTSavings() {
        int most = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            most = Math.max(most, getOffset(System.currentTimeMillis() + quarter * QUARTER_MILLIS) - getRawOffset());
        }
        return most;
    }

    @Override
    public int getRawOffset() {
        return shift + 1000 * Zones.standardOffset(zone, System.currentTimeMillis() / 1000);
    }

    @Override
    public boolean useDaylightTime() {
        return getDSTSavings() > 0;
    }

    @Override
    public boolean inDaylightTime(java.util.Date date) {
        return Zones.isSummer(zone, Math.floorDiv(date.getTime(), 1000L));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnownTimeZone that && getID().equals(that.getID()) && shift == that.shift;
    }

    @Override
    public int hashCode() {
        return getID().hashCode();
    }

    @Override
    public String toString() {
        return "TimeZone[id=\"" + getID() + "\"]";
    }
}
