package dev.jyew.classlib.java.lang;

import org.jspecify.annotations.Nullable;

@SuppressWarnings("ComparableType") // It is merged into that type.
abstract class StringBuilderPatch implements CharSequence, Comparable<StringBuilder> {
    private StringBuilderPatch() {}

    public abstract StringBuilderPatch append(String text);

    public StringBuilderPatch repeat(int codePoint, int count) {
        return repeat(count == 0 ? "" : Character.toString(codePoint), count);
    }

    public StringBuilderPatch repeat(@Nullable CharSequence text, int count) {
        return append(String.valueOf(text).repeat(count));
    }

    @Override
    public int compareTo(StringBuilder other) {
        return CharSequence.compare(this, other);
    }
}
