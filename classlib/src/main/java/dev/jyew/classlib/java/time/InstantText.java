package dev.jyew.classlib.java.time;

import dev.jyew.classlib.Texts;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Prints an instant as ISO 8601 does, without a formatter. */
public final class InstantText {
    /** As many groups of three digits as the fraction needs. */
    public static final int IN_THREES = -2;

    /** An instant has more years than a date, so whole cycles of the calendar are counted apart. */
    public static final long CYCLE_SECONDS = 146_097 * 86_400L;

    private InstantText() {}

    /** With -1 {@code digits}, the fraction has as many as it needs. */
    public static String of(long seconds, int nanos, int digits) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(Math.floorMod(seconds, CYCLE_SECONDS), 0, ZoneOffset.UTC);
        long year = time.getYear() + 400 * Math.floorDiv(seconds, CYCLE_SECONDS);
        String fraction = Texts.padded(nanos, 9);
        int length = digits < 0 ? 9 : digits;
        while (digits < 0
                && fraction.startsWith(digits == IN_THREES ? "000" : "0", length - (digits == IN_THREES ? 3 : 1))) {
            length -= digits == IN_THREES ? 3 : 1;
        }
        return (year < 0 ? "-" : year > 9999 ? "+" : "") + Texts.padded(Long.toString(Math.abs(year)), 4)
                + time.toString().substring(4, 16) + ":" + Texts.padded(time.getSecond(), 2)
                + (length == 0 ? "" : "." + fraction.substring(0, length)) + "Z";
    }
}
