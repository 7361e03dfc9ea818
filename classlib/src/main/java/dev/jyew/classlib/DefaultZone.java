package dev.jyew.classlib;

import org.jspecify.annotations.Nullable;

/** The id of the default zone: the visitor's, until the app sets another. */
public final class DefaultZone {
    private static @Nullable String id;

    private DefaultZone() {}

    public static String id() {
        if (id == null) {
            id = BrowserTime.visitorsZone();
        }
        return id;
    }

    /** Null goes back to the visitor's. */
    public static void set(@Nullable String other) {
        id = other;
    }
}
