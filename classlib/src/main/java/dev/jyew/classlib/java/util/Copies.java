package dev.jyew.classlib.java.util;

/** Spares each {@code clone} the handling of an exception that cannot happen. */
public final class Copies {
    private Copies() {}

    /** {@code super::clone}, of a class that is {@link Cloneable}. */
    public interface Cloner {
        Object copy() throws CloneNotSupportedException;
    }

    public static Object shallow(Cloner cloner) {
        try {
            return cloner.copy();
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
