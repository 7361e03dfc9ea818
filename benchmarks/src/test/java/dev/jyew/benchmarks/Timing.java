package dev.jyew.benchmarks;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Times work, and takes medians. */
final class Timing {
    private Timing() {}

    /** The measurement gets the number of its round, counted from one. */
    static double median(int rounds, IntToDoubleFunction measurement) {
        return IntStream.rangeClosed(1, rounds)
                .mapToDouble(measurement)
                .sorted()
                .toArray()[rounds / 2];
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
