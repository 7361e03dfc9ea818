package dev.jyew;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.data.Finite;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects what an effect has started, so that it is stopped before the effect runs again and when its component
 * leaves the page. See {@link Hooks#useEffect}.
 */
public final class EffectScope {
    private static final int MIN_SWEEP = 16;

    private final ComponentInstance owner;
    private final List<Subscription> owned = new ArrayList<>();
    private int sweepAt = MIN_SWEEP;
    private boolean closed;

    EffectScope(ComponentInstance owner) {
        this.owner = owner;
    }

    /** Cancels the subscription when the effect ends, and returns it. */
    public <S extends Subscription> S own(S subscription) {
        requireNonNull(subscription);
        if (closed) {
            owner.guard(subscription::cancel);
        } else if (owned.add(subscription) && owned.size() >= sweepAt) {
            // A component that polls would otherwise keep every request and timer that it has ever started.
            for (int i = owned.size() - 1; i >= 0; i--) {
                if (owned.get(i) instanceof Finite finite && finite.hasEnded()) {
                    owned.remove(i);
                }
            }
            sweepAt = MIN_SWEEP + 2 * owned.size();
        }
        return subscription;
    }

    /** Runs the cleanup when the effect ends; at once, if it already has. */
    public void onCleanup(Runnable cleanup) {
        this.<Subscription>own(cleanup::run);
    }

    void close() {
        closed = true;
        for (int i = 0; i < owned.size(); i++) {
            owner.guard(owned.get(i)::cancel);
        }
        owned.clear();
    }
}
