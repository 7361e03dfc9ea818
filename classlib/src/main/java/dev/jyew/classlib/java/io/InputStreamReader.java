package dev.jyew.classlib.java.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** It decodes all of its stream at the first read, since no stream in a page waits for more. */
public class InputStreamReader extends Reader {
    private final InputStream source;
    private final Charset charset;
    private @Nullable String text;
    private int next;
    private boolean isClosed;

    public InputStreamReader(InputStream source) {
        this(source, UTF_8);
    }

    public InputStreamReader(InputStream source, String charset) throws UnsupportedEncodingException {
        this(source, Encodings.named(charset));
    }

    public InputStreamReader(InputStream source, CharsetDecoder decoder) {
        this(source, decoder.charset());
    }

    public InputStreamReader(InputStream source, Charset charset) {
        this.source = requireNonNull(source);
        this.charset = requireNonNull(charset);
    }

    public @Nullable String getEncoding() {
        return isClosed ? null : Encodings.historicalName(charset);
    }

    private String text() throws IOException {
        if (isClosed) {
            throw new IOException("Stream closed");
        }
        if (text == null || next == text.length()) {
            text = new String(source.readAllBytes(), charset);
            next = 0;
        }
        return text;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        String all = text();
        int count = Math.min(length, all.length() - next);
        // The JVM keeps a surrogate pair together where it can.
        count -= count > 1 && Character.isHighSurrogate(all.charAt(next + count - 1)) ? 1 : 0;
        all.getChars(next, next + count, target, offset);
        next += count;
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
        isClosed = true;
        source.close();
    }

    @Override
    public boolean ready() throws IOException {
        return !text().isEmpty();
    }
}
