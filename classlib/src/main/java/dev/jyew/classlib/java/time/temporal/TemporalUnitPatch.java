package dev.jyew.classlib.java.time.temporal;

import java.time.LocalTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;

interface TemporalUnitPatch extends TemporalUnit {
    @Override
    default boolean isSupportedBy(Temporal time) {
        if (time instanceof LocalTime || time instanceof ChronoLocalDate) {
            return time instanceof LocalTime ? isTimeBased() : isDateBased();
        }
        return time instanceof ChronoLocalDateTime
                || time instanceof ChronoZonedDateTime
                || canAdd(time, 1)
                || canAdd(time, -1);
    }

    private boolean canAdd(Temporal time, int amount) {
        try {
            return time.plus(amount, this) != null;
        } catch (RuntimeException unsupportedOrOutOfRange) {
            return false;
        }
    }
}
