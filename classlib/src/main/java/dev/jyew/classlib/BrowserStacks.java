package dev.jyew.classlib;

import org.teavm.interop.Import;

/**
 * The function of {@code stacks.js}. In a release, it saves the browser's stack trace for an exception, so that the
 * error report has addresses to look up in the source map.
 */
public final class BrowserStacks {
    private BrowserStacks() {}

    @Import(module = Browser.MODULE, name = "rememberStack")
    public static native void remember(Object exception);
}
