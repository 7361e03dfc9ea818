package dev.jyew.classlib.java.io;

import dev.jyew.classlib.Original;
import java.io.IOException;
import java.util.Objects;

abstract class StringReaderPatch {
    private StringReaderPatch() {}

    @Original("read")
    private native int readChecked(char[] target, int offset, int length) throws IOException;

    public int read(char[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        return readChecked(target, offset, length);
    }
}
