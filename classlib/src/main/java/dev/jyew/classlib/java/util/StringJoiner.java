package dev.jyew.classlib.java.util;

import org.jspecify.annotations.Nullable;

public final class StringJoiner {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private @Nullable String emptyValue;
    private @Nullable StringBuilder joined;

    public StringJoiner(CharSequence delimiter) {
        this(delimiter, "", "");
    }

    public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.delimiter = delimiter.toString();
        this.prefix = prefix.toString();
        this.suffix = suffix.toString();
    }

    public StringJoiner setEmptyValue(CharSequence value) {
        emptyValue = value.toString();
        return this;
    }

    public StringJoiner add(@Nullable CharSequence element) {
        String text = String.valueOf(element);
        joined = (joined == null ? new StringBuilder() : joined.append(delimiter)).append(text);
        return this;
    }

    public StringJoiner merge(StringJoiner other) {
        return other.joined == null ? this : add(other.joined);
    }

    public int length() {
        return toString().length();
    }

    @Override
    public String toString() {
        return joined != null ? prefix + joined + suffix : emptyValue != null ? emptyValue : prefix + suffix;
    }
}
