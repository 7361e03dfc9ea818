package dev.jyew.classlib.java.io;

import java.io.IOException;
import java.util.Objects;

abstract class OutputStreamPatch {
    private OutputStreamPatch() {}

    public abstract void write(int value) throws IOException;

    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        for (int i = 0; i < length; i++) {
            write(bytes[offset + i]);
        }
    }
}
