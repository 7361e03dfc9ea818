package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BrowserTime;
import dev.jyew.classlib.BuildConstants;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.DefaultZone;
import dev.jyew.classlib.Texts;
import dev.jyew.classlib.Zones;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public abstract class TimeZone implements Serializable, Cloneable {
    public static final int SHORT = 0;
    public static final int LONG = 1;

    private String id = "";

    public TimeZone() {}

    public static TimeZone getDefault() {
        return new KnownTimeZone(DefaultZone.id(), DefaultZone.id());
    }

    public static void setDefault(@Nullable TimeZone zone) {
        DefaultZone.set(zone == null ? null : getTimeZone(zone.id).browserZoneId());
    }

    public static TimeZone getTimeZone(ZoneId zone) {
        return getTimeZone(
                zone.getId().equals("Z")
                        ? "UTC"
                        : zone.getId().indexOf(':') < 0
                                ? zone.getId()
                                : "GMT" + zone.normalized().getId());
    }

    public static Stream<String> availableIDs() {
        return Stream.concat(ZoneId.getAvailableZoneIds().stream(), ZoneId.SHORT_IDS.keySet().stream())
                .distinct()
                .sorted();
    }

    public static Stream<String> availableIDs(int rawOffset) {
        return availableIDs().filter(id -> getTimeZone(id).getRawOffset() == rawOffset);
    }

    public static String[] getAvailableIDs() {
        return availableIDs().toArray(String[]::new);
    }

    public static String[] getAvailableIDs(int rawOffset) {
        return availableIDs(rawOffset).toArray(String[]::new);
    }

    /** An unknown id gives GMT. */
    public static TimeZone getTimeZone(String id) {
        String aliased = id.length() == 3 ? BuildConstants.valueOf(BuildConstants.shortZoneIds(), id) : null;
        if (aliased != null || (!id.equals("GMT-0") && !id.equals("GMT+0") && BrowserTime.isRegion(id))) {
            return new KnownTimeZone(id, aliased != null ? aliased : id);
        }
        String custom = customId(id);
        return new KnownTimeZone(custom, custom);
    }

    /** Takes "GMT+1", "GMT+130", "GMT+1:30" and the like. */
    private static String customId(String id) {
        int colon = id.indexOf(':');
        String digits =
                id.startsWith("GMT+") || id.startsWith("GMT-") ? id.substring(4).replace(":", "") : "";
        boolean hasMinutes = digits.length() > 2;
        if (digits.isEmpty()
                || digits.length() > 4
                || !digits.chars().allMatch(Texts::isDigit)
                || (colon >= 0 && (colon != id.length() - 3 || !hasMinutes))) {
            return "GMT";
        }
        int number = Integer.parseInt(digits) * (hasMinutes ? 1 : 100);
        return number / 100 > 23 || number % 100 > 59
                ? "GMT"
                : id.substring(0, 4) + Texts.padded(number / 100, 2) + ":" + Texts.padded(number % 100, 2);
    }

    /** Its id for {@link Zones}. */
    String browserZoneId() {
        return id;
    }

    public abstract int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis);

    public abstract int getRawOffset();

    public abstract void setRawOffset(int millis);

    public abstract boolean useDaylightTime();

    public abstract boolean inDaylightTime(java.util.Date date);

    public void setID(String other) {
        id = requireNonNull(other);
    }

    public String getID() {
        return id;
    }

    public int getOffset(long millis) {
        return getRawOffset() + (inDaylightTime(new java.util.Date(millis)) ? getDSTSavings() : 0);
    }

    public int getDSTSavings() {
        return useDaylightTime() ? 3_600_000 : 0;
    }

    public boolean observesDaylightTime() {
        return useDaylightTime() || inDaylightTime(new java.util.Date());
    }

    public ZoneId toZoneId() {
        return ZoneId.of(id, ZoneId.SHORT_IDS);
    }

    public boolean hasSameRules(@Nullable TimeZone other) {
        return other != null && getRawOffset() == other.getRawOffset() && useDaylightTime() == other.useDaylightTime();
    }

    public final String getDisplayName() {
        return getDisplayName(false, LONG);
    }

    public final String getDisplayName(Locale locale) {
        return getDisplayName(false, LONG, locale);
    }

    public final String getDisplayName(boolean isSummer, int style) {
        return getDisplayName(isSummer, style, DefaultLocale.forDisplay());
    }

    public String getDisplayName(boolean isSummer, int style, Locale locale) {
        if (style != SHORT && style != LONG) {
            throw new IllegalArgumentException("Illegal style: " + style);
        }
        return Zones.name(getTimeZone(id).browserZoneId(), isSummer, style == LONG, requireNonNull(locale));
    }

    @Override
    public Object clone() {
        return Copies.shallow(super::clone);
    }
}
