package dev.jyew.internal.browser;

/** What the entry point that the compiler writes calls. */
public final class RuntimeHelpers {
    private RuntimeHelpers() {}

    /** Reports what {@code main} threw. */
    public static void failed(Throwable error) {
        BrowserHost.INSTANCE.report(error);
    }
}
