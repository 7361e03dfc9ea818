package dev.jyew.classlib.org.teavm.runtime.heap;

import dev.jyew.classlib.BuildKind;
import dev.jyew.classlib.Original;
import org.teavm.interop.Address;

/** TeaVM always sets up its heap for direct buffers, although few apps allocate from it. */
final class HeapPatch {
    private HeapPatch() {}

    static void init(Address start, int minSize, int maxSize) {
        if (!BuildKind.hasNoBufferHeap()) {
            originalInit(start, minSize, maxSize);
        }
    }

    @Original("init")
    private static native void originalInit(Address start, int minSize, int maxSize);
}
