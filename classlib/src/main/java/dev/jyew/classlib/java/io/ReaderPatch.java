package dev.jyew.classlib.java.io;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

abstract class ReaderPatch implements Readable, Closeable {
    private ReaderPatch() {}

    public abstract int read(char[] target, int offset, int length) throws IOException;

    public static Reader nullReader() {
        return new StringReader("");
    }

    public long skip(long wanted) throws IOException {
        if (wanted < 0) {
            throw new IllegalArgumentException("skip value is negative");
        }
        char[] chunk = new char[1024];
        long left = wanted;
        for (int count; left > 0 && (count = read(chunk, 0, (int) Math.min(left, chunk.length))) >= 0; ) {
            left -= count;
        }
        return wanted - left;
    }

    public long transferTo(java.io.Writer target) throws IOException {
        requireNonNull(target);
        char[] chunk = new char[4096];
        long total = 0;
        for (int count; (count = read(chunk, 0, chunk.length)) >= 0; total += count) {
            target.write(chunk, 0, count);
        }
        return total;
    }
}
