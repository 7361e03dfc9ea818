package dev.jyew.classlib.java.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public class BufferedReader extends Reader {
    private final Reader source;
    private char[] buffer;
    private int next;
    private int end;
    private int mark = -1;
    private int markLimit;
    private boolean isClosed;

    /** Whether a line ended with a carriage return, so that a line feed may still belong to it. */
    private boolean skipsLineFeed;

    private boolean skippedAtMark;

    public BufferedReader(Reader source) {
        this(source, 8192);
    }

    public BufferedReader(Reader source, int size) {
        this.source = requireNonNull(source);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        buffer = new char[size];
    }

    private void requireOpen() throws IOException {
        if (isClosed) {
            throw new IOException("Stream closed");
        }
    }

    /** Whether a character is at {@code next}, after reading more if need be. */
    private boolean fill() throws IOException {
        requireOpen();
        while (next == end) {
            mark = next - mark >= markLimit ? -1 : mark;
            int kept = mark < 0 ? 0 : end - mark;
            char[] target = kept < buffer.length ? buffer : new char[2 * kept];
            System.arraycopy(buffer, end - kept, target, 0, kept);
            buffer = target;
            mark = Math.min(mark, 0);
            next = end = kept;
            int count = source.read(buffer, end, buffer.length - end);
            if (count < 0) {
                return false;
            }
            end += count;
        }
        if (skipsLineFeed) {
            skipsLineFeed = false;
            next += buffer[next] == '\n' ? 1 : 0;
        }
        return next < end || fill();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        requireOpen();
        Objects.checkFromIndexSize(offset, length, target.length);
        int count = 0;
        while (count < length && (count == 0 || ready()) && fill()) {
            int taken = Math.min(length - count, end - next);
            System.arraycopy(buffer, next, target, offset + count, taken);
            next += taken;
            count += taken;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    public @Nullable String readLine() throws IOException {
        if (!fill()) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        while (fill()) {
            char c = buffer[next++];
            if (c == '\n' || c == '\r') {
                skipsLineFeed = c == '\r';
                break;
            }
            line.append(c);
        }
        return line.toString();
    }

    public Stream<String> lines() {
        return Stream.generate(() -> {
                    try {
                        return readLine();
                    } catch (IOException error) {
                        throw new UncheckedIOException(error);
                    }
                })
                .takeWhile(Objects::nonNull);
    }

    @Override
    public boolean ready() throws IOException {
        requireOpen();
        if (skipsLineFeed && (next < end || source.ready())) {
            skipsLineFeed = false;
            boolean hasMore = fill();
            next += hasMore && buffer[next] == '\n' ? 1 : 0;
        }
        return next < end || source.ready();
    }

    @Override
    public void mark(int limit) throws IOException {
        if (limit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
        requireOpen();
        mark = next;
        markLimit = limit;
        skippedAtMark = skipsLineFeed;
    }

    @Override
    public void reset() throws IOException {
        requireOpen();
        if (mark < 0) {
            throw new IOException("Stream not marked");
        }
        next = mark;
        skipsLineFeed = skippedAtMark;
    }

    @Override
    public void close() throws IOException {
        if (!isClosed) {
            isClosed = true;
            source.close();
        }
    }

    @Override
    public int read() throws IOException {
        return fill() ? buffer[next++] : -1;
    }

    @Override
    public boolean markSupported() {
        return true;
    }
}
