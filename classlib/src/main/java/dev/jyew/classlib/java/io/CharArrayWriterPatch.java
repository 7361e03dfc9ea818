package dev.jyew.classlib.java.io;

import java.io.CharArrayWriter;
import org.jspecify.annotations.Nullable;

abstract class CharArrayWriterPatch {
    private CharArrayWriterPatch() {}

    public abstract void write(String text, int offset, int length);

    public CharArrayWriter append(@Nullable CharSequence text) {
        String all = String.valueOf(text);
        write(all, 0, all.length());
        return (CharArrayWriter) (Object) this;
    }

    public CharArrayWriter append(@Nullable CharSequence text, int begin, int end) {
        return append((text == null ? "null" : text).subSequence(begin, end));
    }
}
