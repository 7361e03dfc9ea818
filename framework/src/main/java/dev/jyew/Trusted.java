package dev.jyew;

import org.jspecify.annotations.Nullable;

/**
 * Text that the app has marked as safe, with {@link Jyew#trusted}. It is accepted where a plain string could run a
 * script.
 */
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
