package dev.jyew;

import org.jspecify.annotations.Nullable;

/** A value that a component keeps between renders. Changing it renders nothing. */
public final class Ref<T extends @Nullable Object> {
    private T value;

    Ref(T value) {
        this.value = value;
    }

    public T get() {
        return value;
    }

    public void set(T newValue) {
        value = newValue;
    }
}
