package dev.jyew.classlib.java.util;

import dev.jyew.classlib.CalendarNames;
import dev.jyew.classlib.DefaultZone;
import dev.jyew.classlib.NumberSymbols;
import dev.jyew.classlib.Texts;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A date or time as {@code %t} sees it. Dates, calendars and {@code java.time} implement this themselves, so that a format
 * reaches only those that the app has.
 */
public interface TimeFields {
    String CONVERSIONS = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc";

    /** What {@link #formatField} gives for a field that the value lacks. */
    long MISSING = Long.MIN_VALUE;

    /** The field for H, M, S, N, Y, j, m, d, s or Q; for z the offset in seconds, and for A the ISO day of the week. */
    long formatField(char conversion);

    /** The zone's short name, or null. */
    @Nullable
    String formatZone(Locale locale);

    static String print(Object argument, char conversion, Locale locale, FormatSpecifier specifier) {
        TimeFields time = argument instanceof Long millis
                ? new ZonedMillis(millis, DefaultZone.id())
                : argument instanceof TimeFields own ? own : null;
        if (time == null) {
            throw specifier.cannotPrint(argument);
        }
        return print(
                field -> {
                    long value = time.formatField((char) field);
                    if (value == MISSING) {
                        throw specifier.cannotPrint(argument);
                    }
                    return value;
                },
                () -> {
                    String name = time.formatZone(locale);
                    if (name == null) {
                        throw specifier.cannotPrint(argument);
                    }
                    return name;
                },
                conversion,
                locale);
    }

    static String print(IntToLongFunction field, Supplier<String> zone, char conversion, Locale locale) {
        int compound = "RTrDFc".indexOf(conversion);
        if (compound >= 0) {
            StringBuilder text = new StringBuilder();
            for (char part : Texts.split("H:M,H:M:S,I:M:S p,m/d/y,Y-m-d,a b d T Z Y", ',')[compound].toCharArray()) {
                String printed = Texts.isLetter(part) ? print(field, zone, part, locale) : String.valueOf(part);
                text.append(part == 'p' ? printed.toUpperCase(locale) : printed);
            }
            return text.toString();
        }
        int derived = "IklpLCyeBbha".indexOf(conversion);
        long value =
                conversion == 'Z' ? 0 : field.applyAsLong(derived < 0 ? conversion : "HHHHNYYdmmmA".charAt(derived));
        int small = (int) value;
        return switch (conversion) {
            case 'Z' -> zone.get();
            case 'p' -> CalendarNames.of(locale, "dayPeriod", "short", false)[small / 12].toLowerCase(locale);
            case 'B', 'b', 'h' ->
                CalendarNames.of(locale, "month", conversion == 'B' ? "long" : "short", false)[small - 1];
            case 'A', 'a' ->
                CalendarNames.of(locale, "weekday", conversion == 'A' ? "long" : "short", false)[small - 1];
            case 'z' ->
                (small < 0 ? "-" : "+") + number(Math.abs(small) / 3600 * 100 + Math.abs(small) / 60 % 60, 4, locale);
            case 'I', 'l' -> number((small + 11) % 12 + 1, conversion == 'I' ? 2 : 1, locale);
            case 'L', 'N' -> conversion == 'L' ? number(small / 1_000_000, 3, locale) : number(small, 9, locale);
            case 'C', 'y' -> number(conversion == 'C' ? small / 100 : small % 100, 2, locale);
            case 'k', 'e', 's', 'Q' -> number(value, 1, locale);
            default -> number(value, conversion == 'Y' ? 4 : conversion == 'j' ? 3 : 2, locale);
        };
    }

    private static String number(long value, int width, Locale locale) {
        return Texts.withDigits(
                Texts.padded(Long.toString(value), width),
                NumberSymbols.of(locale).zero());
    }
}
