package dev.jyew.classlib.java.io;

import dev.jyew.classlib.Original;
import java.io.IOException;
import java.util.Objects;

abstract class PushbackInputStreamPatch {
    private PushbackInputStreamPatch() {}

    @Original("read")
    private native int readChecked(byte[] target, int offset, int length) throws IOException;

    public int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        return length == 0 ? 0 : readChecked(target, offset, length);
    }
}
