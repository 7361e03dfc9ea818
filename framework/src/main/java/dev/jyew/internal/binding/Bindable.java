package dev.jyew.internal.binding;

import org.jspecify.annotations.Nullable;

/** The part of a {@code State} that its bindings use. */
public abstract class Bindable {
    /** Whether the app is known to expect null. Code that has never seen it may unbox the value. */
    boolean hasHeldNull;

    /** Runs once, at the next assignment, even if that does not change the value. */
    @Nullable
    Runnable onNextSet;

    protected final void assigned(@Nullable Object value) {
        hasHeldNull |= value == null;
        Runnable task = onNextSet;
        onNextSet = null;
        if (task != null) {
            task.run();
        }
    }
}
