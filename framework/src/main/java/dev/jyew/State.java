package dev.jyew;

import dev.jyew.internal.binding.Bindable;
import dev.jyew.internal.component.Signal;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A value that a component keeps between renders, made by {@link Hooks#useState}. Changing it renders every component
 * that has read it.
 */
public final class State<T extends @Nullable Object> extends Bindable {
    /** Made on first use, since hot reload makes states without running a constructor. */
    private transient @Nullable Signal signal;

    private T value;

    State(T value) {
        this.value = value;
        assigned(value);
    }

    /** A state that belongs to no component, for the field of a {@link Model} or a {@link Store}, or for a test. */
    public static <T extends @Nullable Object> State<T> of(T value) {
        return new State<>(value);
    }

    Signal signal() {
        if (signal == null) {
            signal = new Signal(this);
        }
        return signal;
    }

    /** The current value, also when called from a lambda that an earlier render made. */
    public T get() {
        signal().read();
        return value;
    }

    /** Sets the value. Setting the same list again after changing it in place renders too. */
    public void set(T newValue) {
        boolean unchanged = isImmutable(newValue) && Objects.equals(newValue, value);
        value = newValue;
        assigned(newValue);
        if (!unchanged) {
            signal().changed();
        }
    }

    /** Makes this a hook's state, with the value that hot reload has carried over. */
    void giveToHook(T carried) {
        markAsHook();
        value = carried;
    }

    /** Sets the value to what the function makes of the current one: {@code count.update(n -> n + 1)}. */
    public void update(UnaryOperator<T> change) {
        set(change.apply(value));
    }

    private static boolean isImmutable(@Nullable Object value) {
        return value == null
                || value instanceof String
                || value instanceof Integer
                || value instanceof Boolean
                || value instanceof Long
                || value instanceof Double
                || value instanceof Enum;
    }

    @Override
    public String toString() {
        return String.valueOf(get());
    }
}
