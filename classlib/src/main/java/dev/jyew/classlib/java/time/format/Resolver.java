package dev.jyew.classlib.java.time.format;

import static java.time.temporal.ChronoField.*;
import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BuildConstants;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.chrono.Chronology;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Combines parsed fields into a date and a time, in the steps that {@link DateTimeFormatter} documents. */
final class Resolver {
    private static final int MOST_ROUNDS = 50;

    private final Parsed parsed;
    private final Map<TemporalField, Long> fields;
    private final ResolverStyle style;
    private final boolean isLenient;

    Resolver(Parsed parsed, ResolverStyle style) {
        this.parsed = parsed;
        this.style = style;
        fields = parsed.fields;
        isLenient = style == ResolverStyle.LENIENT;
    }

    void resolve() {
        resolveStandardFields();
        int rounds = 0;
        while (resolveOtherField()) {
            if (++rounds == MOST_ROUNDS) {
                throw new DateTimeException("One of the parsed fields has an incorrectly implemented resolve method");
            }
        }
        if (rounds > 0) {
            resolveStandardFields();
        }
        completeTime();
        crossCheck(parsed.date);
        crossCheck(parsed.time);
        if (parsed.date != null && parsed.time != null) {
            crossCheck(parsed.date.atTime(parsed.time));
            parsed.date = parsed.date.plus(parsed.excessDays, ChronoUnit.DAYS);
            parsed.excessDays = 0;
            addInstant(parsed.date.atTime(parsed.time));
        } else if (parsed.time == null && (has(INSTANT_SECONDS) || has(SECOND_OF_DAY) || has(SECOND_OF_MINUTE))) {
            long nanos = fields.computeIfAbsent(NANO_OF_SECOND, field -> 0L);
            fields.put(MICRO_OF_SECOND, nanos / 1000);
            fields.put(MILLI_OF_SECOND, nanos / 1_000_000);
        }
    }

    private boolean has(ChronoField field) {
        return fields.containsKey(field);
    }

    /** Removes a field, and checks its range unless the style is lenient. */
    private long take(ChronoField field) {
        long value = requireNonNull(fields.remove(field));
        return isLenient ? value : field.checkValidValue(value);
    }

    private void derive(TemporalField source, ChronoField field, long value) {
        Long earlier = fields.put(field, value);
        if (earlier != null && earlier != value) {
            throw new DateTimeException("Conflict found: " + field + " " + earlier + " differs from " + field + " "
                    + value + " while resolving  " + source);
        }
    }

    private <T> T agreed(@Nullable T earlier, T found) {
        if (earlier != null && !earlier.equals(found)) {
            throw new DateTimeException(
                    "Conflict found: Fields resolved to two different values: " + earlier + " " + found);
        }
        return found;
    }

    private void resolveStandardFields() {
        Chronology chronology = requireNonNull(parsed.chronology);
        ZoneId zone = parsed.query(TemporalQueries.zone());
        if (has(INSTANT_SECONDS) && zone != null) {
            ZonedDateTime moment =
                    Instant.ofEpochSecond(parsed.getLong(INSTANT_SECONDS)).atZone(zone);
            parsed.date = agreed(parsed.date, chronology.date(moment));
            derive(INSTANT_SECONDS, SECOND_OF_DAY, moment.toLocalTime().toSecondOfDay());
            derive(INSTANT_SECONDS, OFFSET_SECONDS, moment.getOffset().getTotalSeconds());
        }
        ChronoLocalDate date = chronology.resolveDate(fields, style);
        parsed.date = date == null ? parsed.date : agreed(parsed.date, date);
        resolveClockHour(CLOCK_HOUR_OF_DAY, HOUR_OF_DAY, 24);
        resolveClockHour(CLOCK_HOUR_OF_AMPM, HOUR_OF_AMPM, 12);
        if (has(AMPM_OF_DAY) && has(HOUR_OF_AMPM)) {
            derive(
                    AMPM_OF_DAY,
                    HOUR_OF_DAY,
                    Math.addExact(Math.multiplyExact(take(AMPM_OF_DAY), 12), take(HOUR_OF_AMPM)));
        }
        divideDay(NANO_OF_DAY, NANO_OF_SECOND, 1_000_000_000);
        divideDay(MICRO_OF_DAY, MICRO_OF_SECOND, 1_000_000);
        divideDay(MILLI_OF_DAY, MILLI_OF_SECOND, 1000);
        divide(SECOND_OF_DAY, MINUTE_OF_DAY, SECOND_OF_MINUTE, 60);
        divide(MINUTE_OF_DAY, HOUR_OF_DAY, MINUTE_OF_HOUR, 60);
        if (has(NANO_OF_SECOND)) {
            refineNanos(MICRO_OF_SECOND, 1000);
            refineNanos(MILLI_OF_SECOND, 1_000_000);
        }
    }

    private void resolveClockHour(ChronoField clock, ChronoField hour, int full) {
        if (has(clock)) {
            boolean isSmartZero = style == ResolverStyle.SMART && fields.remove(clock, 0L);
            long value = isSmartZero ? 0 : take(clock);
            derive(clock, hour, value == full ? 0 : value);
        }
    }

    private void divideDay(ChronoField whole, ChronoField rest, int perSecond) {
        divide(whole, SECOND_OF_DAY, rest, perSecond);
    }

    private void divide(ChronoField whole, ChronoField quotient, ChronoField rest, int divisor) {
        if (has(whole)) {
            long value = take(whole);
            derive(whole, quotient, value / divisor);
            derive(whole, rest, value % divisor);
        }
    }

    private void refineNanos(ChronoField coarser, int nanosEach) {
        if (has(coarser)) {
            derive(coarser, NANO_OF_SECOND, take(coarser) * nanosEach + parsed.getLong(NANO_OF_SECOND) % nanosEach);
        }
    }

    /** Lets the fields of week numbers and the like resolve themselves. Returns whether one did. */
    private boolean resolveOtherField() {
        for (TemporalField field : new ArrayList<>(fields.keySet())) {
            // The week-based year resolves its week too. Resolving the week itself would throw in TeaVM if another kind
            // of year was parsed.
            boolean isLeftToYear = field.toString().startsWith("WeekOfWeekBasedYear[");
            TemporalAccessor result = isLeftToYear ? null : field.resolve(fields, parsed, style);
            if (result instanceof ChronoZonedDateTime<?> zoned) {
                parsed.zone = agreed(parsed.zone, zoned.getZone());
            }
            if (result != null && result.isSupported(EPOCH_DAY)) {
                parsed.date =
                        agreed(parsed.date, requireNonNull(parsed.chronology).date(result));
            }
            if (result != null && result.isSupported(NANO_OF_DAY)) {
                parsed.time = agreed(parsed.time, LocalTime.from(result));
            }
            if (result != null || !fields.containsKey(field)) {
                return true;
            }
        }
        return false;
    }

    /** Makes a time from an hour, with zeros for the smaller fields that are missing at its end. */
    private void completeTime() {
        if (has(MILLI_OF_SECOND) && has(MICRO_OF_SECOND)) {
            derive(
                    MILLI_OF_SECOND,
                    MICRO_OF_SECOND,
                    take(MILLI_OF_SECOND) * 1000 + parsed.getLong(MICRO_OF_SECOND) % 1000);
        }
        if (has(MILLI_OF_SECOND) || has(MICRO_OF_SECOND)) {
            fields.put(
                    NANO_OF_SECOND,
                    has(MICRO_OF_SECOND) ? take(MICRO_OF_SECOND) * 1000 : take(MILLI_OF_SECOND) * 1_000_000);
        }
        if (style != ResolverStyle.STRICT
                && parsed.time == null
                && has(AMPM_OF_DAY)
                && !has(HOUR_OF_DAY)
                && !has(MINUTE_OF_HOUR)
                && !has(SECOND_OF_MINUTE)
                && !has(NANO_OF_SECOND)) {
            fields.put(HOUR_OF_DAY, take(AMPM_OF_DAY) * 12 + 6);
        }
        boolean hasGap =
                (has(NANO_OF_SECOND) && !has(SECOND_OF_MINUTE)) || (has(SECOND_OF_MINUTE) && !has(MINUTE_OF_HOUR));
        if (!has(HOUR_OF_DAY) || hasGap) {
            return;
        }
        long hour = takeOrZero(HOUR_OF_DAY);
        long minute = takeOrZero(MINUTE_OF_HOUR);
        long second = takeOrZero(SECOND_OF_MINUTE);
        long nanos = takeOrZero(NANO_OF_SECOND);
        if (!isLenient) {
            MINUTE_OF_HOUR.checkValidValue(minute);
            NANO_OF_SECOND.checkValidValue(nanos);
            boolean isEndOfDay = style == ResolverStyle.SMART && hour == 24 && (minute | second | nanos) == 0;
            HOUR_OF_DAY.checkValidValue(isEndOfDay ? 0 : hour);
            SECOND_OF_MINUTE.checkValidValue(second);
        }
        Duration sinceMidnight =
                Duration.ofHours(hour).plusMinutes(minute).plusSeconds(second).plusNanos(nanos);
        parsed.excessDays = (int) Math.floorDiv(sinceMidnight.getSeconds(), 86_400L);
        parsed.time = agreed(parsed.time, LocalTime.MIDNIGHT.plusNanos(sinceMidnight.toNanos()));
    }

    private long takeOrZero(ChronoField field) {
        Long value = fields.remove(field);
        return value == null ? 0 : value;
    }

    /** Fields that went into no date or time must agree with it. */
    private void crossCheck(@Nullable TemporalAccessor resolved) {
        for (TemporalField field : new ArrayList<>(fields.keySet())) {
            if (resolved != null && resolved.isSupported(field)) {
                long value = requireNonNull(fields.remove(field));
                if (value != resolved.getLong(field)) {
                    throw new DateTimeException("Conflict found: Field " + field + " " + resolved.getLong(field)
                            + " differs from " + field + " " + value + " derived from " + resolved);
                }
            }
        }
    }

    private void addInstant(ChronoLocalDateTime<?> local) {
        ZoneId zone = has(OFFSET_SECONDS) ? parsed.query(TemporalQueries.offset()) : parsed.zone;
        if (zone != null && !has(INSTANT_SECONDS)) {
            ChronoZonedDateTime<?> moment = local.atZone(zone);
            boolean isLater = BuildConstants.javaVersion() >= 20 && Boolean.FALSE.equals(parsed.isSummer);
            fields.put(INSTANT_SECONDS, (isLater ? moment.withLaterOffsetAtOverlap() : moment).toEpochSecond());
        }
    }
}
