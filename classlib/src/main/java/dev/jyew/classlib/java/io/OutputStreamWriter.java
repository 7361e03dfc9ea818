package dev.jyew.classlib.java.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Encodings;
import dev.jyew.classlib.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UnsupportedEncodingException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public class OutputStreamWriter extends Writer {
    private final OutputStream target;
    private Charset charset;
    private final String encoding;
    private final StringBuilder waiting = new StringBuilder();
    private boolean isClosed;

    public OutputStreamWriter(OutputStream target) {
        this(target, UTF_8);
    }

    public OutputStreamWriter(OutputStream target, String charset) throws UnsupportedEncodingException {
        this(target, Encodings.named(charset));
    }

    public OutputStreamWriter(OutputStream target, CharsetEncoder encoder) {
        this(target, encoder.charset());
    }

    public OutputStreamWriter(OutputStream target, Charset charset) {
        this.target = requireNonNull(target);
        this.charset = charset;
        encoding = Encodings.historicalName(charset);
    }

    public @Nullable String getEncoding() {
        return isClosed ? null : encoding;
    }

    private void requireOpen() throws IOException {
        if (isClosed) {
            throw new IOException("Stream closed");
        }
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        requireOpen();
        Objects.checkFromIndexSize(offset, length, text.length);
        waiting.append(text, offset, length);
        if (waiting.length() >= 8192) {
            sendEncodedBytes();
        }
    }

    /** Half a surrogate pair at the end waits for its other half. */
    void sendEncodedBytes() throws IOException {
        int end = waiting.length()
                - (!isClosed && Character.isHighSurrogate(Texts.at(waiting, waiting.length() - 1)) ? 1 : 0);
        if (end > 0) {
            byte[] bytes = waiting.substring(0, end).getBytes(charset);
            waiting.delete(0, end);
            // Only the start has a byte order mark.
            charset = charset.name().equals("UTF-16") ? StandardCharsets.UTF_16BE : charset;
            target.write(bytes, 0, bytes.length);
        }
    }

    @Override
    public void flush() throws IOException {
        requireOpen();
        sendEncodedBytes();
        target.flush();
    }

    @Override
    public void close() throws IOException {
        if (!isClosed) {
            isClosed = true;
            try (target) {
                sendEncodedBytes();
                target.flush();
            }
        }
    }
}
