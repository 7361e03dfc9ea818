package dev.jyew.classlib.org.teavm.classlib.impl.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.classlib.java.io.PrintStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code System.out} and {@code System.err} share. Their bytes are UTF-8. */
public abstract class JsConsolePrintStream extends PrintStream {
    private @Nullable ByteArrayOutputStream waiting;

    @SuppressWarnings("NullAway") // It writes to no stream.
    public JsConsolePrintStream() {
        super(null, false, (Charset) null);
    }

    @Override
    public abstract void print(@Nullable String text);

    @Override
    public void write(int value) {
        waiting = waiting != null ? waiting : new ByteArrayOutputStream();
        waiting.write(value);
        // A byte of ASCII is never part of a longer character.
        if ((byte) value >= 0) {
            print(waiting.toString(UTF_8));
            waiting = null;
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        for (int i = 0; i < length; i++) {
            write(bytes[offset + i]);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
