package dev.jyew.classlib.java.time.temporal;

import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.ValueRange;

abstract class JulianFields$FieldPatch implements TemporalField {
    private JulianFields$FieldPatch() {}

    @Override
    public ValueRange rangeRefinedBy(TemporalAccessor time) {
        if (!isSupportedBy(time)) {
            throw new DateTimeException("Unsupported field: " + this);
        }
        return range();
    }
}
