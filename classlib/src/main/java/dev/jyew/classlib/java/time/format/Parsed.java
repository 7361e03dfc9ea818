package dev.jyew.classlib.java.time.format;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has been read from a text: loose fields, and after a {@link Resolver} has seen them, a date and a time. */
final class Parsed implements TemporalAccessor {
    final Map<TemporalField, Long> fields = new LinkedHashMap<>();

    @Nullable
    ZoneId zone;

    @Nullable
    Chronology chronology;

    @Nullable
    ChronoLocalDate date;

    @Nullable
    LocalTime time;

    boolean isLeapSecond;
    int excessDays;

    /** Whether the zone's name said summer time, if it said either. It decides in an overlap. */
    @Nullable
    Boolean isSummer;

    Parsed copy() {
        Parsed copy = new Parsed();
        copy.fields.putAll(fields);
        copy.zone = zone;
        copy.chronology = chronology;
        copy.isLeapSecond = isLeapSecond;
        copy.isSummer = isSummer;
        return copy;
    }

    private @Nullable TemporalAccessor holderOf(TemporalField field) {
        return date != null && date.isSupported(field) ? date : time != null && time.isSupported(field) ? time : null;
    }

    @Override
    public boolean isSupported(@Nullable TemporalField field) {
        return field != null
                && (fields.containsKey(field)
                        || holderOf(field) != null
                        || (!(field instanceof ChronoField) && field.isSupportedBy(this)));
    }

    @Override
    public long getLong(TemporalField field) {
        Long value = fields.get(requireNonNull(field));
        TemporalAccessor holder = holderOf(field);
        if (value == null && holder == null && field instanceof ChronoField) {
            throw new UnsupportedTemporalTypeException("Unsupported field: " + field);
        }
        return value != null ? value : holder != null ? holder.getLong(field) : field.getFrom(this);
    }

    @Override
    @SuppressWarnings("unchecked") // Each query has its own type.
    public <R> @Nullable R query(TemporalQuery<R> query) {
        if (query.equals(TemporalQueries.zoneId())) {
            return (R) zone;
        } else if (query.equals(TemporalQueries.chronology())) {
            return (R) chronology;
        } else if (query.equals(TemporalQueries.localDate())) {
            return date == null ? null : (R) LocalDate.from(date);
        } else if (query.equals(TemporalQueries.localTime())) {
            return (R) time;
        } else if (query.equals(TemporalQueries.offset()) && !fields.containsKey(ChronoField.OFFSET_SECONDS)) {
            return zone instanceof ZoneOffset ? (R) zone : null;
        }
        return query.equals(TemporalQueries.precision()) ? null : query.queryFrom(this);
    }

    @Override
    public String toString() {
        String resolved = (date == null ? "" : date.toString())
                + (date != null && time != null ? "T" : "")
                + (time == null ? "" : time.toString());
        return fields + "," + chronology + (zone == null ? "" : "," + zone)
                + (resolved.isEmpty() ? "" : " resolved to " + resolved);
    }
}
