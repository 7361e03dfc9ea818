package dev.jyew.classlib.java.lang;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BrowserStacks;
import dev.jyew.classlib.BuildKind;
import dev.jyew.classlib.Original;
import java.util.Arrays;

@SuppressWarnings("NullAway.Init") // TeaVM's constructors set the fields.
abstract class ThrowablePatch {
    private boolean suppressionEnabled;
    private ThrowablePatch[] suppressed;

    private ThrowablePatch() {}

    /** A release has no method names or line numbers, so it builds no Java stack trace and only saves the browser's. */
    public ThrowablePatch fillInStackTrace() {
        if (!BuildKind.isRelease()) {
            return originalFillInStackTrace();
        }
        BrowserStacks.remember(this);
        return this;
    }

    @Original("fillInStackTrace")
    private native ThrowablePatch originalFillInStackTrace();

    public final void addSuppressed(ThrowablePatch exception) {
        if (exception == this) {
            throw new IllegalArgumentException("Self-suppression not permitted", (Throwable) (Object) exception);
        }
        requireNonNull(exception, "Cannot suppress a null exception.");
        if (suppressionEnabled) {
            suppressed = Arrays.copyOf(suppressed, suppressed.length + 1);
            suppressed[suppressed.length - 1] = exception;
        }
    }
}
