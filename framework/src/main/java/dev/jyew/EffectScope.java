package dev.jyew;

import dev.jyew.internal.component.ComponentInstance;
import java.util.ArrayList;
import java.util.List;

/** Collects what must be undone before an effect runs again, and when its component goes. */
public final class EffectScope {
    private final ComponentInstance owner;
    private final List<Runnable> cleanups = new ArrayList<>();
    private boolean closed;

    EffectScope(ComponentInstance owner) {
        this.owner = owner;
    }

    /** Cancels the subscription when the effect ends, and returns it. */
    public <S extends Subscription> S own(S subscription) {
        onCleanup(subscription::cancel);
        return subscription;
    }

    /** Runs the cleanup when the effect ends; at once, if it already has. */
    public void onCleanup(Runnable cleanup) {
        if (closed) {
            owner.guard(cleanup);
        } else {
            cleanups.add(cleanup);
        }
    }

    void close() {
        closed = true;
        for (int i = 0; i < cleanups.size(); i++) {
            owner.guard(cleanups.get(i));
        }
        cleanups.clear();
    }
}
