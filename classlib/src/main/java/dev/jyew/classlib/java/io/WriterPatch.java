package dev.jyew.classlib.java.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

abstract class WriterPatch {
    private WriterPatch() {}

    public abstract Writer append(CharSequence text) throws IOException;

    public Writer append(@Nullable CharSequence text, int begin, int end) throws IOException {
        return append((text == null ? "null" : text).subSequence(begin, end));
    }

    public static Writer nullWriter() {
        return new OutputStreamWriter(OutputStream.nullOutputStream());
    }
}
