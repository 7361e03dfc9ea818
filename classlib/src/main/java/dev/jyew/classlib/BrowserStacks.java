package dev.jyew.classlib;

import org.teavm.interop.Import;

/** Keeps the browser's stack for an exception of a release, whose report then has the addresses that a map can explain. */
public final class BrowserStacks {
    private BrowserStacks() {}

    @Import(module = Browser.MODULE, name = "rememberStack")
    public static native void remember(Object exception);
}
