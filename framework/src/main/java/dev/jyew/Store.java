package dev.jyew;

import dev.jyew.internal.component.Signal;
import org.jspecify.annotations.Nullable;

/**
 * State that many components share. Give it to {@link Provide}, get it with {@link Hooks#useContext}, and call {@link
 * #changed} in each method that changes it; just its consumers render.
 */
public abstract class Store {
    /** Made on first use, since hot reload makes stores without running a constructor. */
    private @Nullable Signal signal;

    protected Store() {}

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
