package dev.jyew.classlib.java.util;

import java.util.LongSummaryStatistics;

abstract class LongSummaryStatisticsPatch {
    private long count;
    private long sum;
    private long min;
    private long max;

    private LongSummaryStatisticsPatch() {}

    public double getAverage() {
        return count == 0 ? 0 : (double) sum / count;
    }

    @Override
    public String toString() {
        return String.format(
                "LongSummaryStatistics{count=%d, sum=%d, min=%d, average=%f, max=%d}",
                count, sum, min, getAverage(), max);
    }

    public void combine(LongSummaryStatistics other) {
        count += other.getCount();
        sum += other.getSum();
        min = Math.min(min, other.getMin());
        max = Math.max(max, other.getMax());
    }
}
