package dev.jyew.classlib.java.time.temporal;

import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;

abstract class ChronoUnitPatch implements TemporalUnit {
    private ChronoUnitPatch() {}

    @Override
    public boolean isSupportedBy(Temporal time) {
        return time.isSupported(this);
    }
}
