package dev.jyew.classlib.java.time;

import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;

abstract class ZonedDateTimePatch implements TemporalAccessor {
    private ZonedDateTimePatch() {}

    @Override
    public int get(TemporalField field) {
        return TemporalAccessor.super.get(field);
    }
}
