package dev.jyew.internal.component;

/** Ends a view that has to wait. It only shows if there is no {@code Suspense} to catch it. */
public final class Suspended extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Suspended() {
        super("await() was called with no <Suspense fallback={...}> above the component.", null, false, false);
    }
}
