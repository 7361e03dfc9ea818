package dev.jyew.classlib.java.util.concurrent;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;

abstract class TimeUnitPatch {
    private long nanoseconds;

    private TimeUnitPatch() {}

    /** A result that is too large becomes the largest. */
    public long convert(long duration, TimeUnitPatch source) {
        if (source.nanoseconds <= nanoseconds) {
            return duration / (nanoseconds / source.nanoseconds);
        }
        long ratio = source.nanoseconds / nanoseconds;
        return duration > Long.MAX_VALUE / ratio
                ? Long.MAX_VALUE
                : duration < -Long.MAX_VALUE / ratio ? Long.MIN_VALUE : duration * ratio;
    }

    public long convert(Duration duration) {
        TimeUnit self = (TimeUnit) (Object) this;
        int borrowed = duration.isNegative() && duration.getNano() > 0 ? 1 : 0;
        long whole = self.convert(duration.getSeconds() + borrowed, TimeUnit.SECONDS);
        long sum = whole + self.convert(duration.getNano() - borrowed * 1_000_000_000L, TimeUnit.NANOSECONDS);
        return whole == 0 || (sum < 0) == (whole < 0) ? sum : whole < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }

    public static TimeUnit of(ChronoUnit unit) {
        for (TimeUnit each : TimeUnit.values()) {
            if (each.toChronoUnit() == requireNonNull(unit)) {
                return each;
            }
        }
        throw new IllegalArgumentException("No TimeUnit equivalent for " + unit);
    }

    public long toNanos(long duration) {
        return TimeUnit.NANOSECONDS.convert(duration, (TimeUnit) (Object) this);
    }

    public ChronoUnit toChronoUnit() {
        return ChronoUnit.valueOf(toString().replace("ISECONDS", "IS").replace("OSECONDS", "OS"));
    }
}
