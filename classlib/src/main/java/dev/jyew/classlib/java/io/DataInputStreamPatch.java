package dev.jyew.classlib.java.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

abstract class DataInputStreamPatch extends InputStream {
    private DataInputStreamPatch() {}

    public final void readFully(byte[] target, int offset, int length) throws IOException {
        if (readNBytes(target, offset, length) < length) {
            throw new EOFException();
        }
    }
}
