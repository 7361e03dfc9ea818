package dev.jyew.classlib.java.time.temporal;

import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;

abstract class IsoFields$UnitPatch {
    private IsoFields$UnitPatch() {}

    public Temporal addTo(Temporal time, long amount) {
        return equals(IsoFields.QUARTER_YEARS)
                ? time.plus(amount / 4, ChronoUnit.YEARS).plus(amount % 4 * 3, ChronoUnit.MONTHS)
                : time.with(IsoFields.WEEK_BASED_YEAR, Math.addExact(time.get(IsoFields.WEEK_BASED_YEAR), amount));
    }

    public long between(Temporal start, Temporal end) {
        return start.getClass() != end.getClass()
                ? start.until(end, (TemporalUnit) this)
                : equals(IsoFields.QUARTER_YEARS)
                        ? start.until(end, ChronoUnit.MONTHS) / 3
                        : end.getLong(IsoFields.WEEK_BASED_YEAR) - start.getLong(IsoFields.WEEK_BASED_YEAR);
    }
}
