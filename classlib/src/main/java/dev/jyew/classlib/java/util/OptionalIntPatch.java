package dev.jyew.classlib.java.util;

import java.util.NoSuchElementException;

abstract class OptionalIntPatch {
    private OptionalIntPatch() {}

    public abstract boolean isPresent();

    public abstract int orElse(int other);

    public int getAsInt() {
        if (!isPresent()) {
            throw new NoSuchElementException("No value present");
        }
        return orElse(0);
    }

    public int orElseThrow() {
        return getAsInt();
    }

    @Override
    public String toString() {
        return isPresent() ? "OptionalInt[" + getAsInt() + "]" : "OptionalInt.empty";
    }
}
