package dev.jyew.classlib.java.util.concurrent.atomic;

import dev.jyew.classlib.Operators;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

public class AtomicIntegerArray implements Serializable {
    private final int[] values;

    public AtomicIntegerArray(int length) {
        values = new int[length];
    }

    public AtomicIntegerArray(int[] source) {
        this(source.length);
        System.arraycopy(source, 0, values, 0, source.length);
    }

    public final int getAndSet(int index, int value) {
        int previous = get(index);
        values[index] = value;
        return previous;
    }

    public final boolean compareAndSet(int index, int expected, int value) {
        boolean isExpected = get(index) == expected;
        if (isExpected) {
            set(index, value);
        }
        return isExpected;
    }

    public final int updateAndGet(int index, IntUnaryOperator function) {
        getAndUpdate(index, function);
        return get(index);
    }

    public final int length() {
        return values.length;
    }

    public final int get(int index) {
        return values[Operators.arrayIndex(index, values.length)];
    }

    public final void set(int index, int value) {
        getAndSet(index, value);
    }

    public final void lazySet(int index, int value) {
        set(index, value);
    }

    public final int getAndUpdate(int index, IntUnaryOperator function) {
        return getAndSet(index, function.applyAsInt(get(index)));
    }

    public final int getAndAccumulate(int index, int operand, IntBinaryOperator function) {
        return getAndUpdate(index, value -> function.applyAsInt(value, operand));
    }

    public final int accumulateAndGet(int index, int operand, IntBinaryOperator function) {
        return updateAndGet(index, value -> function.applyAsInt(value, operand));
    }

    public final int getAndAdd(int index, int delta) {
        return getAndSet(index, get(index) + delta);
    }

    public final int addAndGet(int index, int delta) {
        return getAndAdd(index, delta) + delta;
    }

    public final int getAndIncrement(int index) {
        return getAndAdd(index, 1);
    }

    public final int getAndDecrement(int index) {
        return getAndAdd(index, -1);
    }

    public final int incrementAndGet(int index) {
        return addAndGet(index, 1);
    }

    public final int decrementAndGet(int index) {
        return addAndGet(index, -1);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
