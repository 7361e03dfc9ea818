package dev.jyew.classlib.java.io;

import dev.jyew.classlib.Original;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;

abstract class CharArrayReaderPatch extends Reader {
    protected char[] buf;
    protected int pos;
    protected int markedPos;
    protected int count;

    public CharArrayReaderPatch(char[] text) {
        this(text, 0, text.length);
    }

    public CharArrayReaderPatch(char[] text, int offset, int length) {
        if (offset < 0 || offset > text.length || length < 0 || offset + length < 0) {
            throw new IllegalArgumentException();
        }
        buf = text;
        pos = markedPos = offset;
        count = Math.min(offset + length, text.length);
    }

    @Original("read")
    private native int readChecked(char[] target, int offset, int length) throws IOException;

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        int taken = readChecked(target, offset, length);
        return length == 0 ? 0 : taken;
    }
}
