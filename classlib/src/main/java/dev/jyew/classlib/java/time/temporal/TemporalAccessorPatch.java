package dev.jyew.classlib.java.time.temporal;

import dev.jyew.classlib.Zones;
import dev.jyew.classlib.java.util.TimeFields;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.time.temporal.ValueRange;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gives {@code %t} in a format its fields. */
interface TemporalAccessorPatch extends TemporalAccessor, TimeFields {
    @Override
    default long formatField(char conversion) {
        ChronoField field =
                switch (conversion) {
                    case 'H' -> ChronoField.HOUR_OF_DAY;
                    case 'M' -> ChronoField.MINUTE_OF_HOUR;
                    case 'S' -> ChronoField.SECOND_OF_MINUTE;
                    case 'N' -> ChronoField.NANO_OF_SECOND;
                    case 'Y' -> ChronoField.YEAR_OF_ERA;
                    case 'j' -> ChronoField.DAY_OF_YEAR;
                    case 'm' -> ChronoField.MONTH_OF_YEAR;
                    case 'd' -> ChronoField.DAY_OF_MONTH;
                    case 's', 'Q' -> ChronoField.INSTANT_SECONDS;
                    case 'z' -> ChronoField.OFFSET_SECONDS;
                    default -> ChronoField.DAY_OF_WEEK;
                };
        if (!isSupported(field)) {
            return MISSING;
        }
        return conversion == 'Q' ? getLong(field) * 1000 + getLong(ChronoField.MILLI_OF_SECOND) : getLong(field);
    }

    @Override
    default @Nullable String formatZone(Locale locale) {
        ZoneId zone = query(TemporalQueries.zone());
        if (zone == null) {
            return null;
        }
        return isSupported(ChronoField.INSTANT_SECONDS)
                ? Zones.name(zone.getId(), getLong(ChronoField.INSTANT_SECONDS), false, locale)
                : zone.getId();
    }

    @Override
    default int get(TemporalField field) {
        ValueRange range = range(field);
        if (!range.isIntValue()) {
            throw new UnsupportedTemporalTypeException(
                    "Invalid field " + field + " for get() method, use getLong() instead");
        }
        return (int) range.checkValidValue(getLong(field), field);
    }

    static ValueRange supportedRange(TemporalField field, TemporalAccessor time) {
        if (!field.isSupportedBy(time)) {
            throw new UnsupportedTemporalTypeException("Unsupported field: " + field);
        }
        return field.range();
    }
}
