package dev.jyew.classlib;

import java.util.Locale;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The functions of {@code time.js}: the browser's {@code Intl}, for zones and calendars. */
public final class BrowserTime {
    /** The browser's dates end here, in the year 275760. */
    private static final double LAST_SECOND = 8.64e12;

    /** The Gregorian calendar repeats after these 400 years. */
    private static final double CYCLE_SECONDS = 146_097 * 86_400.0;

    private BrowserTime() {}

    public static String visitorsZone() {
        return Browser.text(visitorZone());
    }

    /**
     * Whether Java accepts this id as a region. The browser accepts more: ids in any case, and abbreviations such as
     * "PST".
     */
    public static boolean isRegion(String id) {
        String resolved = Browser.text(resolveZone(Browser.js(id)));
        if (resolved.isEmpty() || (resolved.equalsIgnoreCase(id) && !resolved.equals(id))) {
            return false;
        }
        for (String part : Texts.split(id, '/')) {
            if (part.charAt(0) < 'A' || part.charAt(0) > 'Z') {
                return false;
            }
        }
        return id.length() != 3 || "CET EET GMT MET PRC ROK UCT UTC WET".contains(id);
    }

    /** An id in its proper case, as far as the browser knows that. */
    public static String spelling(String id) {
        String resolved = Browser.text(resolveZone(Browser.js(id)));
        return resolved.equalsIgnoreCase(id) ? resolved : id;
    }

    /** The zone's offset from UTC at an instant, both in seconds. */
    public static int offset(String zone, double epochSecond) {
        return zoneOffset(Browser.js(zone), millis(epochSecond));
    }

    /** {@code style} is one of those that {@code Intl} has for {@code timeZoneName}. */
    public static String zoneName(String zone, double epochSecond, String style, Locale locale) {
        return Browser.text(
                localZoneName(BrowserLocales.tag(locale), Browser.js(zone), Browser.js(style), millis(epochSecond)));
    }

    /**
     * A time that the browser accepts. A later one is moved back by whole 400-year cycles, and an earlier one is
     * clamped.
     */
    private static double millis(double epochSecond) {
        return 1000
                * (epochSecond > LAST_SECOND
                        ? epochSecond % CYCLE_SECONDS + CYCLE_SECONDS
                        : Math.max(epochSecond, -LAST_SECOND));
    }

    /** {@code type} is "month", "weekday", "era" or "dayPeriod", and {@code width} is "long", "short" or "narrow". */
    public static String[] names(Locale locale, String type, String width, boolean standsAlone) {
        return Browser.lines(
                calendarNames(BrowserLocales.tag(locale), Browser.js(type), Browser.js(width), standsAlone ? 1 : 0));
    }

    /** A style is "full", "long", "medium" or "short", or empty to leave that half out. */
    public static String pattern(Locale locale, String dateStyle, String timeStyle) {
        return Browser.text(datePattern(BrowserLocales.tag(locale), Browser.js(dateStyle), Browser.js(timeStyle)));
    }

    @Import(module = Browser.MODULE, name = "visitorZone")
    private static native JSObject visitorZone();

    @Import(module = Browser.MODULE, name = "resolveZone")
    private static native JSObject resolveZone(JSObject id);

    @Import(module = Browser.MODULE, name = "zoneOffset")
    private static native int zoneOffset(JSObject zone, double millis);

    @Import(module = Browser.MODULE, name = "localZoneName")
    private static native JSObject localZoneName(JSObject tag, JSObject zone, JSObject style, double millis);

    @Import(module = Browser.MODULE, name = "calendarNames")
    private static native JSObject calendarNames(JSObject tag, JSObject type, JSObject width, int standsAlone);

    @Import(module = Browser.MODULE, name = "datePattern")
    private static native JSObject datePattern(JSObject tag, JSObject dateStyle, JSObject timeStyle);
}
