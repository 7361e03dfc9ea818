package dev.jyew.classlib.java.time.temporal;

import dev.jyew.classlib.Original;
import java.time.temporal.ValueRange;

abstract class ValueRangePatch {
    private ValueRangePatch() {}

    @Original("of")
    private static native ValueRange ofOrdered(long leastMin, long mostMin, long leastMax, long mostMax);

    public static ValueRange of(long leastMin, long mostMin, long leastMax, long mostMax) {
        if (leastMin > leastMax) {
            throw new IllegalArgumentException("Smallest minimum value must be less than smallest maximum value");
        }
        return ofOrdered(leastMin, mostMin, leastMax, mostMax);
    }
}
