package dev.jyew.classlib;

import java.util.Arrays;

/** Checks of indexes, with the JVM's exceptions and messages. */
public final class Bounds {
    private Bounds() {}

    public static String describe(int index, int length) {
        return "Index " + index + " out of bounds for length " + length;
    }

    /** Checks a position between the items of a list, so the size itself is allowed. */
    public static void checkPosition(int index, int size) {
        if (index < 0 || index > size) {
            throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
        }
    }

    public static void checkTextIndex(int index, int length) {
        if (index < 0 || index >= length) {
            throw new StringIndexOutOfBoundsException(describe(index, length));
        }
    }

    public static void checkTextRange(int begin, int end, int length) {
        if (begin < 0 || begin > end || end > length) {
            throw new StringIndexOutOfBoundsException("begin " + begin + ", end " + end + ", length " + length);
        }
    }

    /** As the methods of {@link Arrays} check a range. */
    public static void checkArrayRange(int from, int to, int length) {
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        } else if (from < 0 || to > length) {
            throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
        }
    }
}
