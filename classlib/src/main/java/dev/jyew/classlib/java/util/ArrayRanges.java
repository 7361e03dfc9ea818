package dev.jyew.classlib.java.util;

import dev.jyew.classlib.Bounds;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Compares ranges of two arrays of any type, given a way to compare the items at two indexes. */
final class ArrayRanges {
    private final int from;
    private final int otherFrom;
    private final int length;
    private final int otherLength;

    ArrayRanges(int arrayLength, int from, int to, int otherArrayLength, int otherFrom, int otherTo) {
        Bounds.checkArrayRange(from, to, arrayLength);
        Bounds.checkArrayRange(otherFrom, otherTo, otherArrayLength);
        this.from = from;
        this.otherFrom = otherFrom;
        length = to - from;
        otherLength = otherTo - otherFrom;
    }

    int mismatch(IntBinaryOperator order) {
        int index = 0;
        while (index < length && index < otherLength && order.applyAsInt(from + index, otherFrom + index) == 0) {
            index++;
        }
        return index == length && index == otherLength ? -1 : index;
    }

    int compare(IntBinaryOperator order) {
        int index = mismatch(order);
        return index >= 0 && index < length && index < otherLength
                ? order.applyAsInt(from + index, otherFrom + index)
                : length - otherLength;
    }

    /** Null comes before any array. At least one is null. */
    static int compareNulls(@Nullable Object first, @Nullable Object second) {
        return Boolean.compare(first != null, second != null);
    }
}
