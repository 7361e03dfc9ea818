package dev.jyew.classlib;

import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;

/**
 * What a module of the live linker calls. Such a module makes a string or a class's data on first use, so that its start does
 * not grow with the app. The linker supplies the native methods. This class must have no static initializer and no string.
 */
final class LiveRuntime {
    private static @Nullable String @Nullable [] literals;

    private LiveRuntime() {}

    /** Returns a string literal, which is the same object each time. */
    static String literal(int index) {
        @Nullable String[] known = literals;
        if (known == null) {
            known = new String[Address.fromInt(0).getInt()];
            literals = known;
        }
        String text = known[index];
        if (text == null) {
            text = newString(index).intern();
            known[index] = text;
        }
        return text;
    }

    /**
     * Reads a string from the linker's table. This runs no static initializer, so a class's data can use it at any
     * time. Memory starts with the number of strings, and then has an address and a length for each. An ASCII character
     * takes one byte; any other takes a negative marker byte and two more.
     */
    static String newString(int index) {
        Address entry = Address.fromInt(Integer.BYTES + index * 2 * Integer.BYTES);
        Address at = Address.fromInt(entry.getInt());
        char[] characters = new char[entry.add(Integer.BYTES).getInt()];
        for (int i = 0; i < characters.length; i++) {
            byte first = at.getByte();
            characters[i] = (char)
                    (first >= 0 ? first : at.add(1).getByte() << 8 | (at.add(2).getByte() & 0xFF));
            at = at.add(first >= 0 ? 1 : 3);
        }
        return wrap(characters);
    }

    /** Takes the place of {@code Class.forName}, which would make the data of every class. */
    static Class<?> forName(String name) throws ClassNotFoundException {
        for (int key = name.hashCode(); ; key++) {
            Class<?> type = classWithKey(key);
            if (type == null) {
                throw new ClassNotFoundException(name);
            } else if (type.getName().equals(name)) {
                return type;
            }
        }
    }

    private static native String wrap(char[] characters);

    /** A class's key is the hash code of its name, or the next number that is free. */
    private static native @Nullable Class<?> classWithKey(int key);
}
