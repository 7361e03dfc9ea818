package dev.jyew.browser;

import dev.jyew.internal.browser.BrowserServices;
import dev.jyew.internal.platform.JvmIntl;
import dev.jyew.internal.platform.JvmPlurals;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.platform.Surroundings;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.FormatStyle;

/**
 * Dates and numbers in the visitor's language and time zone. The browser does the work, so this adds far less to an app than
 * {@code java.text} would. A server uses the JDK's formats, in the language of the {@code Accept-Language} header and in UTC.
 *
 * <pre>{@code
 * <time>{Intl.relative(comment.createdAt())}</time> {Intl.currency(total, "EUR")}
 * }</pre>
 */
public final class Intl {
    /** The forms that a noun may take after a number. Each language has {@code OTHER}, and English has only {@code ONE} too. */
    public enum Plural {
        ZERO,
        ONE,
        TWO,
        FEW,
        MANY,
        OTHER
    }

    private static final int MAX_DIGITS = 20;
    private static final double MINUTE = 60;
    private static final double HOUR = 60 * MINUTE;
    private static final double DAY = 24 * HOUR;
    private static final double YEAR = 365.2425 * DAY;

    private Intl() {}

    /** The visitor's language, as a tag such as {@code de-CH}. */
    public static String language() {
        return Platform.isBrowser()
                ? BrowserServices.language()
                : Surroundings.current().locale().toLanguageTag();
    }

    /** A day, such as "March 5, 2026". */
    public static String date(LocalDate date, FormatStyle style) {
        return Platform.isBrowser()
                ? BrowserServices.date((double) date.toEpochDay() * DAY * 1000, style.name(), null, "UTC")
                : JvmIntl.date(date, style);
    }

    /** The day that the instant falls on for the visitor. */
    public static String date(Instant instant, FormatStyle style) {
        return Platform.isBrowser()
                ? BrowserServices.date(millisOf(instant), style.name(), null, null)
                : JvmIntl.date(
                        LocalDate.ofInstant(instant, Surroundings.current().zone()), style);
    }

    /** The day and the time in the visitor's time zone, such as "Mar 5, 2026, 2:07 PM". */
    public static String dateTime(Instant instant, FormatStyle dateStyle, FormatStyle timeStyle) {
        return Platform.isBrowser()
                ? BrowserServices.date(millisOf(instant), dateStyle.name(), timeStyle.name(), null)
                : JvmIntl.dateTime(instant.atZone(Surroundings.current().zone()), dateStyle, timeStyle);
    }

    /** The day and the time in the value's own time zone, in the visitor's language. */
    public static String dateTime(ZonedDateTime time, FormatStyle dateStyle, FormatStyle timeStyle) {
        return Platform.isBrowser()
                ? BrowserServices.date(millisOf(time.toInstant()), dateStyle.name(), timeStyle.name(), zoneOf(time))
                : JvmIntl.dateTime(time, dateStyle, timeStyle);
    }

    /** The time of day in the visitor's time zone, such as "2:07 PM". */
    public static String time(Instant instant, FormatStyle style) {
        return Platform.isBrowser()
                ? BrowserServices.date(millisOf(instant), null, style.name(), null)
                : JvmIntl.time(instant.atZone(Surroundings.current().zone()), style);
    }

    /** The time of day in the value's own time zone, in the visitor's language. */
    public static String time(ZonedDateTime time, FormatStyle style) {
        return Platform.isBrowser()
                ? BrowserServices.date(millisOf(time.toInstant()), null, style.name(), zoneOf(time))
                : JvmIntl.time(time, style);
    }

    /** A browser knows regions and offsets such as +02:00, but not Java's Z or GMT+2. */
    private static String zoneOf(ZonedDateTime time) {
        String id = time.getZone().getId();
        if (!id.equals("Z") && !id.endsWith(time.getOffset().getId())) {
            return id.equals("UT") ? "UTC" : id;
        } else if (time.getOffset().getTotalSeconds() % 60 != 0) {
            throw new IllegalArgumentException("A browser cannot show a time whose offset has seconds: " + id + ".");
        }
        return id.equals("Z") ? "UTC" : time.getOffset().getId();
    }

    private static double millisOf(Instant instant) {
        return (double) instant.getEpochSecond() * 1000 + instant.getNano() / 1e6;
    }

    /** Such as "3 hours ago", "in 2 days" or "now", rounded to the largest unit that fits. The JVM says it in English. */
    public static String relative(Instant instant) {
        double now = Platform.isBrowser()
                ? (double) System.currentTimeMillis()
                : millisOf(Surroundings.current().now());
        double seconds = (millisOf(instant) - now) / 1000;
        double size = Math.abs(seconds);
        if (size < 45) {
            return relative(0, "second");
        } else if (size < 59.5 * MINUTE) {
            return relative(seconds / MINUTE, "minute");
        } else if (size < 23.5 * HOUR) {
            return relative(seconds / HOUR, "hour");
        } else if (size < 29.5 * DAY) {
            return relative(seconds / DAY, "day");
        }
        return size < YEAR * 11.5 / 12 ? relative(seconds / YEAR * 12, "month") : relative(seconds / YEAR, "year");
    }

    private static String relative(double amount, String unit) {
        int rounded = (int) (amount < 0 ? amount - 0.5 : amount + 0.5);
        return Platform.isBrowser() ? BrowserServices.relative(rounded, unit) : JvmIntl.relative(rounded, unit);
    }

    /** A whole number, such as "1,234". */
    public static String number(long value) {
        return exact(Long.toString(value), "decimal");
    }

    /** A number with at most three digits after the point. */
    public static String number(double value) {
        return inexact(value, "decimal", -1);
    }

    /** A number with exactly so many digits after the point, from 0 to 20. */
    public static String number(double value, int digits) {
        if (digits < 0 || digits > MAX_DIGITS) {
            throw new IllegalArgumentException(
                    "A number has from 0 to " + MAX_DIGITS + " digits after the point, not " + digits + ".");
        }
        return inexact(value, "decimal", digits);
    }

    /** A fraction as a percentage: 0.25 is "25%". */
    public static String percent(double fraction) {
        return inexact(fraction, "percent", -1);
    }

    /** An amount of money, such as "€1,234.50". The currency is a code of three capitals, such as {@code EUR}. */
    public static String currency(BigDecimal amount, String currency) {
        boolean isCode = currency.length() == 3;
        for (int i = 0; isCode && i < 3; i++) {
            isCode = currency.charAt(i) >= 'A' && currency.charAt(i) <= 'Z';
        }
        if (!isCode) {
            throw new IllegalArgumentException("A currency is a code such as EUR, not `" + currency + "`.");
        }
        return exact(amount.toPlainString(), currency);
    }

    private static String exact(String decimal, String style) {
        return Platform.isBrowser()
                ? BrowserServices.number(decimal, style)
                : JvmIntl.number(new BigDecimal(decimal), style, -1);
    }

    private static String inexact(double value, String style, int digits) {
        return Platform.isBrowser()
                ? BrowserServices.number(value, style, digits)
                : JvmIntl.number(value, style, digits);
    }

    /** The form that goes with the count in the visitor's language. For a text in a fixed language, name that instead. */
    public static Plural plural(long count) {
        return plural(count, language());
    }

    /**
     * The form that goes with the count in this language: {@code Intl.plural(n, "en") == Intl.Plural.ONE ? "comment" :
     * "comments"}.
     */
    public static Plural plural(long count, String language) {
        return Plural.valueOf(
                Platform.isBrowser()
                        ? BrowserServices.plural((double) count, language)
                        : JvmPlurals.formOf(count, language));
    }
}
