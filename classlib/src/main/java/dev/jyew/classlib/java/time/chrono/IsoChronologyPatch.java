package dev.jyew.classlib.java.time.chrono;

import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.chrono.AbstractChronology;

abstract class IsoChronologyPatch extends AbstractChronology {
    private IsoChronologyPatch() {}

    @SuppressWarnings("MissingOverride") // It overrides only from Java 19.
    public boolean isIsoBased() {
        return true;
    }

    @Override
    public Period period(int years, int months, int days) {
        return Period.of(years, months, days);
    }

    @Override
    public long epochSecond(int year, int month, int day, int hour, int minute, int second, ZoneOffset offset) {
        return LocalDateTime.of(year, month, day, hour, minute, second).toEpochSecond(offset);
    }
}
