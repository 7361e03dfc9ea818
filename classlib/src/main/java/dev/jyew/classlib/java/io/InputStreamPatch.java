package dev.jyew.classlib.java.io;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;

abstract class InputStreamPatch {
    private InputStreamPatch() {}

    public abstract int read() throws IOException;

    public int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        int count = 0;
        for (int next; count < length && (next = read()) >= 0; count++) {
            target[offset + count] = (byte) next;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    public long skip(long wanted) throws IOException {
        long count = 0;
        while (count < wanted && read() >= 0) {
            count++;
        }
        return count;
    }

    public void skipNBytes(long wanted) throws IOException {
        for (long left = wanted; left > 0; ) {
            long count = skip(left);
            if (count == 0 && read() < 0) {
                throw new EOFException();
            }
            left -= Math.max(1, count);
        }
    }

    public int readNBytes(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        int total = 0;
        for (int count; total < length && (count = read(target, offset + total, length - total)) >= 0; ) {
            total += count;
        }
        return total;
    }

    public byte[] readNBytes(int most) throws IOException {
        if (most < 0) {
            throw new IllegalArgumentException("len < 0");
        }
        byte[] bytes = new byte[0];
        int size = 0;
        while (size == bytes.length && size < most) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(most, 2L * size + 4096));
            size += readNBytes(bytes, size, bytes.length - size);
        }
        return Arrays.copyOf(bytes, size);
    }

    public long transferTo(OutputStream target) throws IOException {
        requireNonNull(target);
        byte[] chunk = new byte[4096];
        long total = 0;
        for (int count; (count = read(chunk, 0, chunk.length)) >= 0; total += count) {
            target.write(chunk, 0, count);
        }
        return total;
    }
}
