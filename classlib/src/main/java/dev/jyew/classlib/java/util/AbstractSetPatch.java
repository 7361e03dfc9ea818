package dev.jyew.classlib.java.util;

import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

abstract class AbstractSetPatch<E> implements Set<E> {
    private AbstractSetPatch() {}

    @Override
    public boolean equals(@Nullable Object other) {
        try {
            return other == this || (other instanceof Set<?> set && set.size() == size() && containsAll(set));
        } catch (ClassCastException | NullPointerException itemItCannotHold) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        int sum = 0;
        for (E item : this) {
            sum += Objects.hashCode(item);
        }
        return sum;
    }

    @Override
    public boolean removeAll(Collection<?> items) {
        int before = size();
        if (before <= items.size()) {
            return removeIf(items::contains);
        }
        for (Object item : items) {
            remove(item);
        }
        return size() != before;
    }
}
