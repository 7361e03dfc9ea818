package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;

abstract class AbstractCollectionPatch<E> implements Collection<E> {
    private AbstractCollectionPatch() {}

    @Override
    public boolean removeAll(Collection<?> items) {
        return removeIf(items::contains);
    }

    @Override
    public boolean retainAll(Collection<?> items) {
        requireNonNull(items);
        return removeIf(item -> !items.contains(item));
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The caller vouches for the type, and a null marks the end.
    public <T> T[] toArray(T[] room) {
        T[] all = room.length < size() ? Arrays.copyOf(room, size()) : room;
        int count = 0;
        for (E item : this) {
            all[count++] = (T) item;
        }
        if (count < all.length) {
            all[count] = null;
        }
        return all;
    }
}
