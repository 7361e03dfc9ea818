package dev.jyew.classlib.java.time;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalUnit;

abstract class InstantPatch implements TemporalAccessor {
    private InstantPatch() {}

    public Duration until(Instant end) {
        return Duration.between((Instant) (Object) this, end);
    }

    @Override
    public String toString() {
        Instant self = (Instant) (Object) this;
        return InstantText.of(self.getEpochSecond(), self.getNano(), InstantText.IN_THREES);
    }

    public Instant truncatedTo(TemporalUnit unit) {
        Instant self = (Instant) (Object) this;
        return self.minusNanos(Math.floorMod(
                self.getEpochSecond() % 86_400 * 1_000_000_000 + self.getNano(), TimeUnits.nanosOf(unit)));
    }
}
