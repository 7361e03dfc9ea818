package dev.jyew.classlib.java.lang;

import org.jspecify.annotations.Nullable;

@SuppressWarnings("ComparableType") // It is merged into that type.
abstract class StringBufferPatch implements CharSequence, Comparable<StringBuffer> {
    private StringBufferPatch() {}

    public abstract StringBufferPatch append(String text);

    public StringBufferPatch repeat(int codePoint, int count) {
        return repeat(count == 0 ? "" : Character.toString(codePoint), count);
    }

    public StringBufferPatch repeat(@Nullable CharSequence text, int count) {
        return append(String.valueOf(text).repeat(count));
    }

    @Override
    public int compareTo(StringBuffer other) {
        return CharSequence.compare(this, other);
    }
}
