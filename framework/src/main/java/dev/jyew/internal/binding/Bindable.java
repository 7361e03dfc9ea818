package dev.jyew.internal.binding;

import org.jspecify.annotations.Nullable;

/** The part of a {@code State} that bindings and hot reload use. */
public abstract class Bindable {
    /** Whether the app is known to expect null. Code that has never seen it may unbox the value. */
    boolean hasHeldNull;

    /** Runs once, at the next assignment, even if that does not change the value. */
    @Nullable
    Runnable onNextSet;

    private boolean isOfHook;

    /** Hot reload carries such a state's value through its hook, and any other through whatever holds it. */
    public static boolean belongsToHook(Object value) {
        return value instanceof Bindable state && state.isOfHook;
    }

    protected final void markAsHook() {
        isOfHook = true;
    }

    protected final void assigned(@Nullable Object value) {
        hasHeldNull |= value == null;
        runOnNextSet();
    }

    final void runOnNextSet() {
        Runnable task = onNextSet;
        onNextSet = null;
        if (task != null) {
            task.run();
        }
    }
}
