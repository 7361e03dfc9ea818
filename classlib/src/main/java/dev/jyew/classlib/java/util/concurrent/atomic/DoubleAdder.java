package dev.jyew.classlib.java.util.concurrent.atomic;

public class DoubleAdder extends Number {
    private double value;

    public DoubleAdder() {}

    public void add(double amount) {
        value += amount;
    }

    public double sumThenReset() {
        double previous = value;
        value = 0;
        return previous;
    }

    public double sum() {
        return value;
    }

    public void reset() {
        sumThenReset();
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return (long) value;
    }

    @Override
    public float floatValue() {
        return (float) value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public String toString() {
        return Double.toString(value);
    }
}
