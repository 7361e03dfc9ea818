package dev.jyew.classlib.java.util;

import java.util.NoSuchElementException;

abstract class OptionalLongPatch {
    private OptionalLongPatch() {}

    public abstract boolean isPresent();

    public abstract long orElse(long other);

    public long getAsLong() {
        if (!isPresent()) {
            throw new NoSuchElementException("No value present");
        }
        return orElse(0);
    }

    public long orElseThrow() {
        return getAsLong();
    }

    @Override
    public String toString() {
        return isPresent() ? "OptionalLong[" + getAsLong() + "]" : "OptionalLong.empty";
    }
}
