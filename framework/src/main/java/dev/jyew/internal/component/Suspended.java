package dev.jyew.internal.component;

/** Thrown to abort a view that is waiting for data. Its message is only seen if no {@code Suspense} catches it. */
public final class Suspended extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Suspended() {
        super("await() was called with no <Suspense fallback={...}> above the component.", null, false, false);
    }
}
