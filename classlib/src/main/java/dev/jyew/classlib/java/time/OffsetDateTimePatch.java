package dev.jyew.classlib.java.time;

import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;

abstract class OffsetDateTimePatch implements TemporalAccessor {
    private OffsetDateTimePatch() {}

    @Override
    public int get(TemporalField field) {
        return TemporalAccessor.super.get(field);
    }
}
