package dev.jyew.internal.browser;

/** The methods that the generated entry point calls. */
public final class RuntimeHelpers {
    private RuntimeHelpers() {}

    /** Reports what {@code main} threw. */
    public static void failed(Throwable error) {
        BrowserHost.INSTANCE.report(error);
    }
}
