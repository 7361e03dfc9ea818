package dev.jyew.classlib.java.util.concurrent.atomic;

import java.util.function.DoubleBinaryOperator;

public class DoubleAccumulator extends Number {
    private final DoubleBinaryOperator function;
    private final double identity;
    private double value;

    public DoubleAccumulator(DoubleBinaryOperator function, double identity) {
        this.function = function;
        this.identity = value = identity;
    }

    public void accumulate(double operand) {
        value = function.applyAsDouble(value, operand);
    }

    public double getThenReset() {
        double previous = value;
        value = identity;
        return previous;
    }

    public double get() {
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
