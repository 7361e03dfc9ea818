package dev.jyew.classlib.java.util;

abstract class IntSummaryStatisticsPatch {
    private long count;
    private long sum;
    private int min;
    private int max;

    private IntSummaryStatisticsPatch() {}

    public double getAverage() {
        return count == 0 ? 0 : (double) sum / count;
    }

    @Override
    public String toString() {
        return String.format(
                "IntSummaryStatistics{count=%d, sum=%d, min=%d, average=%f, max=%d}",
                count, sum, min, getAverage(), max);
    }
}
