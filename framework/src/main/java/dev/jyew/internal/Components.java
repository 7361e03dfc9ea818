package dev.jyew.internal;

import org.jspecify.annotations.Nullable;

/** Reads an object's components by their positions. A page pays for each lambda, so a type has one of these and not one for each. */
@FunctionalInterface
public interface Components<T> {
    @Nullable
    Object get(T object, int index);
}
