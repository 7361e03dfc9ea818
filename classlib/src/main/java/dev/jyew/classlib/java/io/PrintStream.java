package dev.jyew.classlib.java.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.Encodings;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** TeaVM's console extends this, and takes all text through {@link #print(String)}. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private final boolean flushesLines;
    private final @Nullable Charset charset;
    private @Nullable OutputStreamWriter encoder;
    private boolean hasFailed;
    private boolean isClosed;

    public PrintStream(OutputStream target) {
        this(target, false);
    }

    public PrintStream(OutputStream target, boolean flushesLines) {
        this(target, flushesLines, UTF_8);
    }

    public PrintStream(OutputStream target, boolean flushesLines, String charset) throws UnsupportedEncodingException {
        this(target, flushesLines, Encodings.named(charset));
    }

    public PrintStream(OutputStream target, boolean flushesLines, Charset charset) {
        super(target);
        // Only the console passes null, and it does so for both.
        if ((target == null) != (charset == null)) {
            throw new NullPointerException();
        }
        this.flushesLines = flushesLines;
        this.charset = charset;
    }

    private interface Output {
        void run() throws IOException;
    }

    private void attempt(Output output, boolean endsLine) {
        hasFailed |= isClosed;
        try {
            if (!isClosed) {
                output.run();
                if (endsLine && flushesLines) {
                    out.flush();
                }
            }
        } catch (IOException error) {
            hasFailed = true;
        }
    }

    public void print(@Nullable String text) {
        attempt(
                () -> {
                    encoder = encoder != null ? encoder : new OutputStreamWriter(out, charset());
                    encoder.write(String.valueOf(text));
                    encoder.sendEncodedBytes();
                },
                true);
    }

    @Override
    public void close() {
        if (!isClosed) {
            attempt(
                    () -> {
                        try (OutputStream target = out) {
                            target.flush();
                        }
                    },
                    false);
            isClosed = true;
        }
    }

    public boolean checkError() {
        if (!isClosed) {
            flush();
        }
        return hasFailed;
    }

    protected void setError() {
        hasFailed = true;
    }

    protected void clearError() {
        hasFailed = false;
    }

    public PrintStream format(@Nullable Locale locale, String format, Object... arguments) {
        new Formatter((Appendable) this, locale).format(format, arguments);
        return this;
    }

    @Override
    public PrintStream append(@Nullable CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    @Override
    public PrintStream append(char c) {
        return append(String.valueOf(c));
    }

    @Override
    public PrintStream append(@Nullable CharSequence text, int begin, int end) {
        return append((text == null ? "null" : text).subSequence(begin, end));
    }

    @Override
    public void write(int value) {
        attempt(() -> out.write(value), value == '\n');
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        attempt(() -> out.write(bytes, offset, length), true);
    }

    @Override
    public void flush() {
        attempt(() -> out.flush(), false);
    }

    public Charset charset() {
        return charset == null ? UTF_8 : charset;
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    public PrintStream format(String format, Object... arguments) {
        return format(DefaultLocale.forFormats(), format, arguments);
    }

    public PrintStream printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintStream printf(@Nullable Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public void print(boolean value) {
        print(String.valueOf(value));
    }

    public void print(char value) {
        print(String.valueOf(value));
    }

    public void print(int value) {
        print(String.valueOf(value));
    }

    public void print(long value) {
        print(String.valueOf(value));
    }

    public void print(float value) {
        print(String.valueOf(value));
    }

    public void print(double value) {
        print(String.valueOf(value));
    }

    public void print(char[] value) {
        print(String.valueOf(value));
    }

    public void print(@Nullable Object value) {
        print(String.valueOf(value));
    }

    public void println() {
        print("\n");
    }

    public void println(@Nullable String text) {
        print(text + "\n");
    }

    public void println(boolean value) {
        println(String.valueOf(value));
    }

    public void println(char value) {
        println(String.valueOf(value));
    }

    public void println(int value) {
        println(String.valueOf(value));
    }

    public void println(long value) {
        println(String.valueOf(value));
    }

    public void println(float value) {
        println(String.valueOf(value));
    }

    public void println(double value) {
        println(String.valueOf(value));
    }

    public void println(char[] value) {
        println(String.valueOf(value));
    }

    public void println(@Nullable Object value) {
        println(String.valueOf(value));
    }
}
