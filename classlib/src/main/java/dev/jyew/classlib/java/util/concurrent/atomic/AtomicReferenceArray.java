package dev.jyew.classlib.java.util.concurrent.atomic;

import dev.jyew.classlib.Operators;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

public class AtomicReferenceArray<E> implements Serializable {
    private final E[] values;

    @SuppressWarnings("unchecked") // The array never leaves this class.
    public AtomicReferenceArray(int length) {
        values = (E[]) new Object[length];
    }

    public AtomicReferenceArray(E[] source) {
        this(source.length);
        System.arraycopy(source, 0, values, 0, source.length);
    }

    public final E getAndSet(int index, E value) {
        E previous = get(index);
        values[index] = value;
        return previous;
    }

    public final boolean compareAndSet(int index, E expected, E value) {
        boolean isExpected = get(index) == expected;
        if (isExpected) {
            set(index, value);
        }
        return isExpected;
    }

    public final E updateAndGet(int index, UnaryOperator<E> function) {
        getAndUpdate(index, function);
        return get(index);
    }

    public final int length() {
        return values.length;
    }

    public final E get(int index) {
        return values[Operators.arrayIndex(index, values.length)];
    }

    public final void set(int index, E value) {
        getAndSet(index, value);
    }

    public final void lazySet(int index, E value) {
        set(index, value);
    }

    public final E getAndUpdate(int index, UnaryOperator<E> function) {
        return getAndSet(index, function.apply(get(index)));
    }

    public final E getAndAccumulate(int index, E operand, BinaryOperator<E> function) {
        return getAndUpdate(index, value -> function.apply(value, operand));
    }

    public final E accumulateAndGet(int index, E operand, BinaryOperator<E> function) {
        return updateAndGet(index, value -> function.apply(value, operand));
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
