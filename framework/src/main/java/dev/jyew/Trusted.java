package dev.jyew;

import org.jspecify.annotations.Nullable;

/** Text that the app vouches for, made by {@link Jyew#trusted}. It passes where scripts and raw HTML are refused. */
public final class Trusted {
    private final String text;

    Trusted(String text) {
        this.text = text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trusted trusted && trusted.text.equals(text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
