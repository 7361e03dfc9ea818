package dev.jyew.classlib.java.lang;

import static java.util.Objects.requireNonNull;

abstract class EnumPatch {
    private int ordinal;

    private EnumPatch() {}

    public abstract Class<?> getDeclaringClass();

    @SuppressWarnings("MissingImplementsComparable") // Enum does.
    public final int compareTo(EnumPatch other) {
        if (getClass() != other.getClass() && getDeclaringClass() != other.getDeclaringClass()) {
            throw new ClassCastException();
        }
        return ordinal - other.ordinal;
    }

    public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
        T[] constants = type.getEnumConstants();
        requireNonNull(name, "Name is null");
        for (int i = 0; constants != null && i < constants.length; i++) {
            if (constants[i].name().equals(name)) {
                return constants[i];
            }
        }
        throw new IllegalArgumentException("No enum constant " + type.getName().replace('$', '.') + "." + name);
    }
}
