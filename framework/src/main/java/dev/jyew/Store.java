package dev.jyew;

import dev.jyew.internal.component.Signal;
import org.jspecify.annotations.Nullable;

/**
 * State that several components share. Extend it, and call {@link #changed} after each change. One component makes the
 * store and gives it to {@link Provide}; those inside get it with {@link Hooks#useContext}.
 */
public abstract class Store {
    /** Made on first use, since hot reload makes stores without running a constructor. */
    private @Nullable Signal signal;

    protected Store() {}

    /** Renders the components that use this store. */
    protected final void changed() {
        signalOf(this).changed();
    }

    static Signal signalOf(Store store) {
        if (store.signal == null) {
            store.signal = new Signal(store);
        }
        return store.signal;
    }
}
