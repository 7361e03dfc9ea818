package dev.jyew.classlib.java.time;

import java.time.Duration;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;

/** Checks of the units and fields that dates and times accept. */
final class TimeUnits {
    private static final long NANOS_PER_DAY = 86_400_000_000_000L;

    private TimeUnits() {}

    /** The length of a unit that a time can be truncated to. */
    static long nanosOf(TemporalUnit unit) {
        Duration length = unit.getDuration();
        if (length.getSeconds() > 86_400 || NANOS_PER_DAY % length.toNanos() != 0) {
            throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
        }
        return length.toNanos();
    }

    static TemporalField requireInt(TemporalField field) {
        if (field instanceof ChronoField && !field.range().isIntValue() && field != ChronoField.INSTANT_SECONDS) {
            throw new UnsupportedTemporalTypeException(
                    "Invalid field '" + field + "' for get() method, use getLong() instead");
        }
        return field;
    }
}
