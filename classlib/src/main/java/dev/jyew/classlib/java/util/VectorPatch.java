package dev.jyew.classlib.java.util;

import dev.jyew.classlib.Operators;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

abstract class VectorPatch<E> implements List<E> {
    private VectorPatch() {}

    public void copyInto(Object[] target) {
        Operators.arraycopy(toArray(), 0, target, 0, size());
    }

    public int lastIndexOf(@Nullable Object item, int from) {
        if (from >= size()) {
            throw new IndexOutOfBoundsException(from + " >= " + size());
        }
        int index = Math.max(-1, from);
        while (index >= 0 && !Objects.equals(item, get(index))) {
            index--;
        }
        return index;
    }
}
