package dev.jyew.internal.data;

import dev.jyew.Subscription;
import org.jspecify.annotations.Nullable;

/** A subscription that knows whether it may have changed something on a server, so that aborting it would lose data. */
public interface Work extends Subscription {
    /** Whether it has sent a request other than a GET or a HEAD. */
    boolean hasWritten();

    static boolean hasWritten(@Nullable Subscription subscription) {
        return subscription instanceof Work work && work.hasWritten();
    }
}
