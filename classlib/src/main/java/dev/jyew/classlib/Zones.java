package dev.jyew.classlib;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The offsets and names of zones, by their ids. An id is a region's, or ends in an offset, as "GMT+01:00" does. */
public final class Zones {
    /** In seconds. A zone with summer time shows both of its offsets within this span. */
    private static final long HALF_YEAR = 183 * 86_400L;

    private static final int DAY = 86_400;

    /**
     * A cache of the days on which a zone's offset does not change, indexed by a hash of the zone and the day. Asking
     * the browser takes microseconds.
     */
    private static final @Nullable SteadyDay[] STEADY_DAYS = new SteadyDay[512];

    private record SteadyDay(String zone, long day, int offset) {}

    private Zones() {}

    /** The offset that the id spells out, in seconds, or null for a region. */
    public static @Nullable Integer fixedOffset(String zone) {
        int sign = Math.max(zone.indexOf('+'), zone.indexOf('-'));
        if (sign < 0 || zone.indexOf(':') < 0) {
            return zone.equals("Z") || zone.equals("UT") || zone.equals("UTC") || zone.equals("GMT") ? 0 : null;
        }
        String[] parts = Texts.split(zone.substring(sign + 1) + ":0", ':');
        int seconds = Integer.parseInt(parts[0]) * 3600 + Integer.parseInt(parts[1]) * 60 + Integer.parseInt(parts[2]);
        return zone.charAt(sign) == '-' ? -seconds : seconds;
    }

    /** In seconds. */
    public static int offset(String zone, long epochSecond) {
        long day = Math.floorDiv(epochSecond, (long) DAY);
        int slot = ((int) day + zone.hashCode()) & (STEADY_DAYS.length - 1);
        SteadyDay known = STEADY_DAYS[slot];
        if (known != null && known.day == day && known.zone.equals(zone)) {
            return known.offset;
        }
        Integer fixed = fixedOffset(zone);
        int offset = fixed != null ? fixed : BrowserTime.offset(zone, (double) (day * DAY));
        if (fixed == null && offset != BrowserTime.offset(zone, (double) (day * DAY + DAY - 1))) {
            return BrowserTime.offset(zone, (double) epochSecond);
        }
        STEADY_DAYS[slot] = new SteadyDay(zone, day, offset);
        return offset;
    }

    /**
     * The offset at a local time, which is given in seconds since 1970. In a gap or an overlap, {@code prefersBefore}
     * chooses the offset from before the transition.
     */
    public static int offsetOfLocal(String zone, long local, boolean prefersBefore) {
        int preferred = offset(zone, prefersBefore ? local - DAY : local + DAY);
        int other = offset(zone, prefersBefore ? local + DAY : local - DAY);
        return preferred != other
                        && offset(zone, local - preferred) != preferred
                        && offset(zone, local - other) == other
                ? other
                : preferred;
    }

    /**
     * Estimates the offset without summer time, which the browser does not expose. It samples nine months back and nine
     * months ahead, and takes the larger of the two minimums, so that a permanent change is not mistaken for summer
     * time.
     */
    public static int standardOffset(String zone, long epochSecond) {
        int before = Integer.MAX_VALUE;
        int after = Integer.MAX_VALUE;
        for (long distance = 0; distance <= 3 * HALF_YEAR / 2; distance += HALF_YEAR / 2) {
            before = Math.min(before, offset(zone, epochSecond - distance));
            after = Math.min(after, offset(zone, epochSecond + distance));
        }
        return Math.max(before, after);
    }

    public static boolean isSummer(String zone, long epochSecond) {
        return offset(zone, epochSecond) != standardOffset(zone, epochSecond);
    }

    /** The name at an instant. As on the JVM, it is today's name for the zone's standard or summer time. */
    public static String name(String zone, long epochSecond, boolean isLong, Locale locale) {
        return name(zone, isSummer(zone, epochSecond), isLong, locale);
    }

    public static String name(String zone, boolean isSummer, boolean isLong, Locale locale) {
        if (zone.equals("Z") || zone.equals("UT") || zone.indexOf(':') >= 0) {
            return zone;
        } else if (zone.equals("GMT")) {
            // Abidjan is on GMT all year, so its name is the localised "Greenwich Mean Time".
            return isLong ? BrowserTime.zoneName("Africa/Abidjan", 1e9, "long", locale) : zone;
        }
        long now = System.currentTimeMillis() / 1000;
        // Find a time in the coming year with the highest offset for summer, or else with the lowest.
        long sample = now;
        for (long time = now; time < now + 2 * HALF_YEAR; time += HALF_YEAR / 2) {
            sample = isSummer == (offset(zone, time) > offset(zone, sample))
                            && offset(zone, time) != offset(zone, sample)
                    ? time
                    : sample;
        }
        return name(zone, sample, isLong ? "long" : "short", locale);
    }

    /** See {@link BrowserTime#zoneName} for the style. */
    public static String name(String zone, long epochSecond, String style, Locale locale) {
        String own = BrowserTime.zoneName(zone, (double) epochSecond, style, locale);
        // The browser abbreviates only the zones that are familiar in a locale, and otherwise gives "GMT+2" or the
        // like. Then the JDK's abbreviation is looked up by the English long name.
        if (style.startsWith("long") || (own.length() <= 5 && !Texts.isDigit(own.charAt(own.length() - 1)))) {
            return own;
        }
        String english = BrowserTime.zoneName(zone, (double) epochSecond, style.replace("short", "long"), Locale.US);
        String abbreviation = BuildConstants.valueOf(BuildConstants.zoneAbbreviations(), english.replace(" Time", ""));
        return abbreviation != null ? abbreviation : own;
    }

    /** The zones whose names a parser knows: the default one, and some common ones. */
    public static List<String> likelyZones() {
        String common =
                " America/New_York America/Chicago America/Denver America/Los_Angeles Europe/Paris Europe/London"
                        + " Europe/Bucharest Asia/Tokyo Australia/Sydney UTC";
        return Arrays.asList(Texts.split(DefaultZone.id() + common, ' '));
    }
}
