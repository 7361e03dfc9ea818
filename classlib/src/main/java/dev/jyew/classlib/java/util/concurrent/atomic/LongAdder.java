package dev.jyew.classlib.java.util.concurrent.atomic;

public class LongAdder extends Number {
    private long value;

    public LongAdder() {}

    public void add(long amount) {
        value += amount;
    }

    public long sumThenReset() {
        long previous = value;
        value = 0;
        return previous;
    }

    public long sum() {
        return value;
    }

    public void reset() {
        sumThenReset();
    }

    public void increment() {
        add(1);
    }

    public void decrement() {
        add(-1);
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
