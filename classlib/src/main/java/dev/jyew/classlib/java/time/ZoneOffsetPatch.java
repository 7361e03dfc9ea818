package dev.jyew.classlib.java.time;

import dev.jyew.classlib.Original;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;

abstract class ZoneOffsetPatch implements TemporalAccessor {
    private ZoneOffsetPatch() {}

    @Original("ofTotalSeconds")
    private static native ZoneOffset ofSeconds(int seconds);

    @Original("validate")
    private static native void validateParts(int hours, int minutes, int seconds);

    // TeaVM's checks let the least int through, since it has no absolute value.
    public static ZoneOffset ofTotalSeconds(int seconds) {
        return ofSeconds(Math.max(seconds, -Integer.MAX_VALUE));
    }

    static void validate(int hours, int minutes, int seconds) {
        validateParts(hours, Math.max(minutes, -Integer.MAX_VALUE), Math.max(seconds, -Integer.MAX_VALUE));
    }

    @Override
    public long getLong(TemporalField field) {
        return field instanceof ChronoField ? get(field) : field.getFrom(this);
    }
}
