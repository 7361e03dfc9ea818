package dev.jyew.classlib;

import org.teavm.interop.PlatformMarker;

/** TeaVM replaces each call by a constant, and drops the branch that is not taken. */
public final class BuildKind {
    private BuildKind() {}

    @PlatformMarker("jyew-release")
    public static boolean isRelease() {
        return false;
    }

    /** True in a release that allocates no direct buffer. */
    @PlatformMarker("jyew-no-heap")
    public static boolean hasNoBufferHeap() {
        return false;
    }
}
