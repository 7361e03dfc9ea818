package dev.jyew.classlib;

/** A date as {@code java.util} counts them: Gregorian from 15 October 1582, and Julian before. The year 0 is 1 BC. */
public record CivilDate(int year, int month, int day) {
    public static final long DAY_MILLIS = 86_400_000;
    public static final long FIRST_GREGORIAN_DAY = -141_427;

    /** The month and the day may lie outside their ranges, and carry over. */
    public static long epochDay(long year, long month, long day) {
        long gregorian = epochDay(year, month, day, true);
        long julian = epochDay(year, month, day, false);
        return gregorian >= FIRST_GREGORIAN_DAY ? gregorian : julian;
    }

    /** Years are counted from March, so that a leap day is the last of its year. */
    private static long epochDay(long year, long month, long day, boolean isGregorian) {
        long years = year + Math.floorDiv(month - 3, 12L);
        long skippedLeapDays = isGregorian ? Math.floorDiv(years, 100L) - Math.floorDiv(years, 400L) : 2;
        return 365 * years
                + Math.floorDiv(years, 4L)
                - skippedLeapDays
                + (153 * Math.floorMod(month - 3, 12L) + 2) / 5
                + day
                - 719_469;
    }

    public static CivilDate of(long epochDay) {
        boolean isGregorian = epochDay >= FIRST_GREGORIAN_DAY;
        int year = 1971 + (int) Math.floor((double) epochDay / (isGregorian ? 365.2425 : 365.25));
        while (epochDay(year, 1, 1, isGregorian) > epochDay) {
            year--;
        }
        int month = 12;
        while (epochDay(year, month, 1, isGregorian) > epochDay) {
            month--;
        }
        return new CivilDate(year, month, (int) (epochDay - epochDay(year, month, 0, isGregorian)));
    }

    /** From 1 for Monday to 7 for Sunday. */
    public static int weekday(long epochDay) {
        return (int) Math.floorMod(epochDay + 3, 7L) + 1;
    }

    public int yearOfEra() {
        return year > 0 ? year : 1 - year;
    }
}
