package dev.jyew.classlib.java.time;

import dev.jyew.classlib.Original;
import dev.jyew.classlib.Texts;
import java.math.BigInteger;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;

abstract class DurationPatch {
    private DurationPatch() {}

    public abstract long getSeconds();

    public abstract int getNano();

    private Duration self() {
        return (Duration) (Object) this;
    }

    public boolean isPositive() {
        return !self().isZero() && !self().isNegative();
    }

    public long toSeconds() {
        return getSeconds();
    }

    public long toDaysPart() {
        return getSeconds() / 86_400;
    }

    public int toHoursPart() {
        return (int) (getSeconds() / 3600 % 24);
    }

    public int toMinutesPart() {
        return (int) (getSeconds() / 60 % 60);
    }

    public int toSecondsPart() {
        return (int) (getSeconds() % 60);
    }

    public int toMillisPart() {
        return getNano() / 1_000_000;
    }

    public int toNanosPart() {
        return getNano();
    }

    public long toMillis() {
        return toUnits(1000);
    }

    public long toNanos() {
        return toUnits(1_000_000_000);
    }

    public long dividedBy(Duration divisor) {
        return inNanos(self()).divide(inNanos(divisor)).longValueExact();
    }

    /** Rounds towards zero. */
    private long toUnits(int perSecond) {
        int borrowed = getSeconds() < 0 ? 1 : 0;
        return Math.addExact(
                Math.multiplyExact(getSeconds() + borrowed, perSecond),
                (getNano() - borrowed * 1_000_000_000) / (1_000_000_000 / perSecond));
    }

    private static BigInteger inNanos(Duration duration) {
        return BigInteger.valueOf(duration.getSeconds())
                .multiply(BigInteger.valueOf(1_000_000_000))
                .add(BigInteger.valueOf(duration.getNano()));
    }

    public Duration truncatedTo(TemporalUnit unit) {
        // The unit divides a day evenly, so whole days can be left out, which avoids an overflow.
        long rest = (getSeconds() % 86_400 * 1_000_000_000 + getNano()) % TimeUnits.nanosOf(unit);
        return self().minusNanos(rest);
    }

    public static Duration parse(CharSequence text) {
        return new IsoAmount(text, "Duration").asDuration();
    }

    @Original("plus")
    private native Duration plusExact(long amount, TemporalUnit unit);

    public Duration plus(long amount, TemporalUnit unit) {
        if (unit != ChronoUnit.DAYS && unit.isDurationEstimated()) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        return plusExact(amount, unit);
    }

    @Override
    public String toString() {
        // A negative duration is stored as a second less, and nanoseconds that count up.
        int borrowed = getSeconds() < 0 && getNano() > 0 ? 1 : 0;
        long seconds = getSeconds() + borrowed;
        int nanos = borrowed > 0 ? 1_000_000_000 - getNano() : getNano();
        String text = "PT" + (seconds / 3600 == 0 ? "" : seconds / 3600 + "H")
                + (seconds / 60 % 60 == 0 ? "" : seconds / 60 % 60 + "M");
        if (seconds % 60 == 0 && nanos == 0 && seconds != 0) {
            return text;
        }
        int digits = 9;
        for (; digits > 0 && nanos % 10 == 0; digits--) {
            nanos /= 10;
        }
        return text + (getSeconds() < 0 ? "-" : "") + Math.abs(seconds % 60)
                + (digits == 0 ? "" : "." + Texts.padded(nanos, digits)) + "S";
    }
}
