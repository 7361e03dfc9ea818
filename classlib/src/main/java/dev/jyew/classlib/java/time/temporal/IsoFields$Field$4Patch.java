package dev.jyew.classlib.java.time.temporal;

import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.ValueRange;

/** The week-based year. */
abstract class IsoFields$Field$4Patch implements TemporalField {
    private IsoFields$Field$4Patch() {}

    @Override
    public ValueRange rangeRefinedBy(TemporalAccessor time) {
        return TemporalAccessorPatch.supportedRange(this, time);
    }
}
