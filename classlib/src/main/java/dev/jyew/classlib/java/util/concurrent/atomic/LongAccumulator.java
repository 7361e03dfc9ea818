package dev.jyew.classlib.java.util.concurrent.atomic;

import java.util.function.LongBinaryOperator;

public class LongAccumulator extends Number {
    private final LongBinaryOperator function;
    private final long identity;
    private long value;

    public LongAccumulator(LongBinaryOperator function, long identity) {
        this.function = function;
        this.identity = value = identity;
    }

    public void accumulate(long operand) {
        value = function.applyAsLong(value, operand);
    }

    public long getThenReset() {
        long previous = value;
        value = identity;
        return previous;
    }

    public long get() {
        return value;
    }

    public void reset() {
        getThenReset();
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return (float) value;
    }

    @Override
    public double doubleValue() {
        return (double) value;
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
