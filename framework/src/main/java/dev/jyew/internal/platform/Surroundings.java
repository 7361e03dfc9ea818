package dev.jyew.internal.platform;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;

/**
 * On the JVM, what stands in for a visitor's browser and for the build's settings.
 *
 * @param env the values of {@code Env}
 */
public record Surroundings(Locale locale, ZoneId zone, Instant now, Map<String, String> env) {
    /** A host on the JVM. */
    public interface Source {
        Surroundings surroundings();
    }

    /** Those of the test or the render that is under way, if there is one. */
    public static Surroundings current() {
        return Platform.hostOrNull() instanceof Source source
                ? source.surroundings()
                : new Surroundings(Locale.US, ZoneOffset.UTC, Instant.now(), Map.of());
    }
}
