package dev.jyew.classlib.java.time;

import java.time.Period;
import java.time.chrono.IsoChronology;

abstract class PeriodPatch {
    private PeriodPatch() {}

    public IsoChronology getChronology() {
        return IsoChronology.INSTANCE;
    }

    public static Period parse(CharSequence text) {
        return new IsoAmount(text, "Period").asPeriod();
    }
}
