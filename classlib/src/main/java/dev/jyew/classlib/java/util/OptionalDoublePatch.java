package dev.jyew.classlib.java.util;

import java.util.NoSuchElementException;

abstract class OptionalDoublePatch {
    private OptionalDoublePatch() {}

    public abstract boolean isPresent();

    public abstract double orElse(double other);

    public double getAsDouble() {
        if (!isPresent()) {
            throw new NoSuchElementException("No value present");
        }
        return orElse(0);
    }

    public double orElseThrow() {
        return getAsDouble();
    }

    @Override
    public String toString() {
        return isPresent() ? "OptionalDouble[" + getAsDouble() + "]" : "OptionalDouble.empty";
    }
}
