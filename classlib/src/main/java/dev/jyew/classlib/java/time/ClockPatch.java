package dev.jyew.classlib.java.time;

import java.time.Clock;
import java.time.Duration;

abstract class ClockPatch implements InstantSource {
    private ClockPatch() {}

    public static Clock tickMillis(java.time.ZoneId zone) {
        return Clock.tick(Clock.system(zone), Duration.ofMillis(1));
    }
}
