package dev.jyew.classlib.java.time;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;

public interface InstantSource {
    Instant instant();

    default long millis() {
        return instant().toEpochMilli();
    }

    static java.time.InstantSource system() {
        return Clock.systemUTC();
    }

    static java.time.InstantSource fixed(Instant instant) {
        return Clock.fixed(instant, ZoneOffset.UTC);
    }

    static java.time.InstantSource offset(java.time.InstantSource base, Duration offset) {
        return Clock.offset(base.withZone(ZoneOffset.UTC), offset);
    }

    static java.time.InstantSource tick(java.time.InstantSource base, Duration tick) {
        return Clock.tick(base.withZone(ZoneOffset.UTC), tick);
    }

    default Clock withZone(java.time.ZoneId zone) {
        requireNonNull(zone);
        InstantSource source = this;
        return new Clock() {

            @Override
            public java.time.ZoneId getZone() {
                return zone;
            }

            @Override
            public Clock withZone(java.time.ZoneId other) {
                return source.withZone(other);
            }

            @Override
            public Instant instant() {
                return source.instant();
            }
        };
    }
}
