package dev.jyew.classlib.java.util.concurrent.atomic;

import dev.jyew.classlib.Operators;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

public class AtomicLongArray implements Serializable {
    private final long[] values;

    public AtomicLongArray(int length) {
        values = new long[length];
    }

    public AtomicLongArray(long[] source) {
        this(source.length);
        System.arraycopy(source, 0, values, 0, source.length);
    }

    public final long getAndSet(int index, long value) {
        long previous = get(index);
        values[index] = value;
        return previous;
    }

    public final boolean compareAndSet(int index, long expected, long value) {
        boolean isExpected = get(index) == expected;
        if (isExpected) {
            set(index, value);
        }
        return isExpected;
    }

    public final long updateAndGet(int index, LongUnaryOperator function) {
        getAndUpdate(index, function);
        return get(index);
    }

    public final int length() {
        return values.length;
    }

    public final long get(int index) {
        return values[Operators.arrayIndex(index, values.length)];
    }

    public final void set(int index, long value) {
        getAndSet(index, value);
    }

    public final void lazySet(int index, long value) {
        set(index, value);
    }

    public final long getAndUpdate(int index, LongUnaryOperator function) {
        return getAndSet(index, function.applyAsLong(get(index)));
    }

    public final long getAndAccumulate(int index, long operand, LongBinaryOperator function) {
        return getAndUpdate(index, value -> function.applyAsLong(value, operand));
    }

    public final long accumulateAndGet(int index, long operand, LongBinaryOperator function) {
        return updateAndGet(index, value -> function.applyAsLong(value, operand));
    }

    public final long getAndAdd(int index, long delta) {
        return getAndSet(index, get(index) + delta);
    }

    public final long addAndGet(int index, long delta) {
        return getAndAdd(index, delta) + delta;
    }

    public final long getAndIncrement(int index) {
        return getAndAdd(index, 1);
    }

    public final long getAndDecrement(int index) {
        return getAndAdd(index, -1);
    }

    public final long incrementAndGet(int index) {
        return addAndGet(index, 1);
    }

    public final long decrementAndGet(int index) {
        return addAndGet(index, -1);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
