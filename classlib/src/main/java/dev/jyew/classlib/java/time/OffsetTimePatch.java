package dev.jyew.classlib.java.time;

import java.time.LocalDate;
import java.time.OffsetTime;

abstract class OffsetTimePatch {
    private OffsetTimePatch() {}

    public long toEpochSecond(LocalDate date) {
        return date.atTime((OffsetTime) (Object) this).toEpochSecond();
    }
}
