package dev.jyew.classlib.java.util;

import java.util.function.DoubleConsumer;

/** The sum carries the error of each addition on to the next, by Kahan's method, as the JVM's does. */
public class DoubleSummaryStatistics implements DoubleConsumer {
    private long count;
    private double sum;
    private double compensation;

    /** The uncompensated sum. Compensation turns an infinite sum into NaN, and this one then gives the result. */
    private double plainSum;

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public DoubleSummaryStatistics() {}

    public DoubleSummaryStatistics(long count, double min, double max, double sum) {
        int notNumbers = (Double.isNaN(min) ? 1 : 0) + (Double.isNaN(max) ? 1 : 0) + (Double.isNaN(sum) ? 1 : 0);
        if (count < 0 || (count > 0 && (min > max || notNumbers % 3 != 0))) {
            throw new IllegalArgumentException("The count, minimum, maximum and sum do not agree");
        } else if (count > 0) {
            this.count = count;
            this.min = min;
            this.max = max;
            this.sum = plainSum = sum;
        }
    }

    @Override
    public void accept(double value) {
        count++;
        plainSum += value;
        add(value);
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    public void combine(DoubleSummaryStatistics other) {
        count += other.count;
        plainSum += other.plainSum;
        add(other.sum);
        add(-other.compensation);
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    private void add(double value) {
        double corrected = value - compensation;
        double next = sum + corrected;
        compensation = (next - sum) - corrected;
        sum = next;
    }

    public final long getCount() {
        return count;
    }

    public final double getSum() {
        return Double.isNaN(sum - compensation) && Double.isInfinite(plainSum) ? plainSum : sum - compensation;
    }

    public final double getMin() {
        return min;
    }

    public final double getMax() {
        return max;
    }

    public final double getAverage() {
        return count == 0 ? 0 : getSum() / count;
    }

    @Override
    public String toString() {
        return String.format(
                "DoubleSummaryStatistics{count=%d, sum=%f, min=%f, average=%f, max=%f}",
                count, getSum(), min, getAverage(), max);
    }
}
