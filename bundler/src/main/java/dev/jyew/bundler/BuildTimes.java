package dev.jyew.bundler;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Where the time of one build went. It is for one thread. */
public final class BuildTimes {
    enum Step {
        HOOKS("running the hooks"),
        ASSETS("building the page's assets"),
        PROJECT("reading the build files"),
        COMPILING("compiling"),
        COMPILING_ALL("compiling the whole app, as after a change of dependencies or settings");

        private final String activity;

        Step(String activity) {
            this.activity = activity;
        }
    }

    private final Map<Step, Long> nanos = new EnumMap<>(Step.class);

    /** The time of the steps inside the one that is running. */
    private long inner;

    private final LongSupplier clock;

    /** The clock counts nanoseconds. */
    BuildTimes(LongSupplier clock) {
        this.clock = clock;
    }

    /** A step inside another does not count for the outer one. */
    <T> T measure(Step step, Supplier<T> work) {
        long outer = inner;
        inner = 0;
        long start = clock.getAsLong();
        try {
            return work.get();
        } finally {
            long all = clock.getAsLong() - start;
            nanos.merge(step, all - inner, Long::sum);
            inner = outer + all;
        }
    }

    public long totalMillis() {
        return TimeUnit.NANOSECONDS.toMillis(
                nanos.values().stream().mapToLong(Long::longValue).sum());
    }

    /** The steps that took a tenth of the time or more, longest first. */
    public String summary() {
        long total = TimeUnit.MILLISECONDS.toNanos(totalMillis());
        return nanos.entrySet().stream()
                .filter(step -> step.getValue() * 10 >= total)
                .sorted(Map.Entry.<Step, Long>comparingByValue().reversed())
                .map(step -> print(TimeUnit.NANOSECONDS.toMillis(step.getValue())) + " " + step.getKey().activity)
                .collect(Collectors.joining("; "));
    }

    public static String print(long millis) {
        return millis < 1000 ? millis + " ms" : String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
    }
}
