package dev.jyew.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BuildTimesTest {
    @Test
    void aStepIsNotBlamedForTheStepsInsideIt() {
        long[] clock = {0};
        BuildTimes times = new BuildTimes(() -> clock[0] * 1_000_000);

        times.measure(BuildTimes.Step.HOOKS, () -> {
            clock[0] += 700;
            times.measure(BuildTimes.Step.ASSETS, () -> times.measure(BuildTimes.Step.PROJECT, () -> clock[0] += 2500));
            return times.measure(BuildTimes.Step.COMPILING, () -> clock[0] += 50);
        });

        assertThat(times.summary()).isEqualTo("2.5 s reading the build files; 700 ms running the hooks");
    }
}
