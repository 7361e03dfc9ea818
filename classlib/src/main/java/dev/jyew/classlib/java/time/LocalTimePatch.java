package dev.jyew.classlib.java.time;

import dev.jyew.classlib.Original;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

abstract class LocalTimePatch {
    private LocalTimePatch() {}

    public static LocalTime ofInstant(Instant instant, java.time.ZoneId zone) {
        return LocalTime.ofSecondOfDay(Math.floorMod(
                        instant.getEpochSecond()
                                + zone.getRules().getOffset(instant).getTotalSeconds(),
                        86_400))
                .withNano(instant.getNano());
    }

    public long toEpochSecond(LocalDate date, ZoneOffset offset) {
        return date.toEpochSecond((LocalTime) (Object) this, offset);
    }

    @Original("get")
    private native int getInt(TemporalField field);

    public int get(TemporalField field) {
        return getInt(TimeUnits.requireInt(field));
    }

    public LocalTime truncatedTo(TemporalUnit unit) {
        long nanos = ((LocalTime) (Object) this).toNanoOfDay();
        return LocalTime.ofNanoOfDay(nanos - nanos % TimeUnits.nanosOf(unit));
    }
}
