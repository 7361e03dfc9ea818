package dev.jyew.classlib.java.time.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.Chronology;
import java.time.format.DecimalStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The state of printing one value, to which the formatter's override zone and chronology have been applied. */
final class Printing {
    final Locale locale;
    final DecimalStyle decimalStyle;
    final TemporalAccessor value;
    boolean isOptional;

    Printing(TemporalAccessor given, DateTimeFormatter formatter) {
        locale = formatter.getLocale();
        decimalStyle = formatter.getDecimalStyle();
        ZoneId zone = formatter.getZone();
        Chronology chronology = formatter.getChronology();
        boolean keepsZone = zone == null || zone.equals(given.query(TemporalQueries.zoneId()));
        boolean keepsChronology = chronology == null || chronology.equals(given.query(TemporalQueries.chronology()));
        value = keepsZone && keepsChronology
                ? given
                : overridden(given, keepsZone ? null : zone, keepsChronology ? null : chronology);
    }

    private static TemporalAccessor overridden(
            TemporalAccessor given, @Nullable ZoneId zone, @Nullable Chronology chronology) {
        if (zone != null && given.isSupported(ChronoField.INSTANT_SECONDS)) {
            return overridden(Instant.from(given).atZone(zone), null, chronology);
        } else if (zone != null
                && zone.normalized() instanceof ZoneOffset offset
                && given.isSupported(ChronoField.OFFSET_SECONDS)
                && given.get(ChronoField.OFFSET_SECONDS) != offset.getTotalSeconds()) {
            throw new DateTimeException("Unable to apply override zone '" + zone
                    + "' because the temporal object being formatted has a different offset but does not represent an instant: "
                    + given);
        }
        TemporalAccessor date =
                chronology != null && given.isSupported(ChronoField.EPOCH_DAY) ? chronology.date(given) : given;
        return new TemporalAccessor() {

            @Override
            public boolean isSupported(TemporalField field) {
                return (field.isDateBased() ? date : given).isSupported(field);
            }

            @Override
            public long getLong(TemporalField field) {
                return (field.isDateBased() ? date : given).getLong(field);
            }

            @Override
            public String toString() {
                return given + (zone == null ? "" : " with zone " + zone);
            }

            @Override
            @SuppressWarnings("unchecked") // Each query has its own type.
            public <R> @Nullable R query(TemporalQuery<R> query) {
                if (query.equals(TemporalQueries.zoneId())) {
                    return zone == null ? given.query(query) : (R) zone;
                }
                return query.equals(TemporalQueries.chronology())
                        ? (chronology == null ? given.query(query) : (R) chronology)
                        : query.queryFrom(this);
            }
        };
    }

    /** Null if the value lacks the field, in an optional section. */
    @Nullable
    Long get(TemporalField field) {
        return isOptional && !value.isSupported(field) ? null : value.getLong(field);
    }

    <R> @Nullable R get(TemporalQuery<R> query, String name) {
        R result = value.query(query);
        if (result == null && !isOptional) {
            throw new DateTimeException("Unable to extract " + name + " from temporal " + value);
        }
        return result;
    }
}
