package dev.jyew.classlib.java.time;

import dev.jyew.classlib.Texts;

/** Prints an instant as ISO 8601 does, without a formatter. */
public final class InstantText {
    /** As many groups of three digits as the fraction needs. */
    public static final int IN_THREES = -2;

    /**
     * The 400 years after which the calendar repeats. An instant's range exceeds a date's, so whole cycles are counted
     * separately.
     */
    public static final long CYCLE_SECONDS = 146_097 * 86_400L;

    private static final int DAY_SECONDS = 86_400;
    private static final int CYCLE_DAYS = 146_097;

    /** From 1 March of the year 0. A year that starts in March has its leap day last. */
    private static final int DAYS_TO_1970 = 719_468;

    private InstantText() {}

    /** {@code digits} is the length of the fraction: 0 to 9, -1 for as many as it needs, or {@link #IN_THREES}. */
    public static String of(long seconds, int nanos, int digits) {
        // Using LocalDateTime here would add 7 KB to an app that has only instants.
        long daysFromMarch = Math.floorDiv(seconds, DAY_SECONDS) + DAYS_TO_1970;
        int dayOfCycle = Math.floorMod(daysFromMarch, CYCLE_DAYS);
        int yearOfCycle = (dayOfCycle - dayOfCycle / 1460 + dayOfCycle / 36_524 - dayOfCycle / (CYCLE_DAYS - 1)) / 365;
        int dayOfYear = dayOfCycle - (365 * yearOfCycle + yearOfCycle / 4 - yearOfCycle / 100);
        int monthFromMarch = (5 * dayOfYear + 2) / 153;
        long year = yearOfCycle + 400 * Math.floorDiv(daysFromMarch, CYCLE_DAYS) + (monthFromMarch < 10 ? 0 : 1);
        int second = Math.floorMod(seconds, DAY_SECONDS);
        String fraction = Texts.padded(nanos, 9);
        int length = digits < 0 ? 9 : digits;
        while (digits < 0
                && fraction.startsWith(digits == IN_THREES ? "000" : "0", length - (digits == IN_THREES ? 3 : 1))) {
            length -= digits == IN_THREES ? 3 : 1;
        }
        return (year < 0 ? "-" : year > 9999 ? "+" : "") + Texts.padded(Long.toString(Math.abs(year)), 4)
                + "-" + Texts.padded((monthFromMarch + 2) % 12 + 1, 2) + "-"
                + Texts.padded(dayOfYear - (153 * monthFromMarch + 2) / 5 + 1, 2)
                + "T" + Texts.padded(second / 3600, 2) + ":" + Texts.padded(second / 60 % 60, 2) + ":"
                + Texts.padded(second % 60, 2)
                + (length == 0 ? "" : "." + fraction.substring(0, length)) + "Z";
    }
}
