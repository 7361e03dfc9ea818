package dev.jyew.benchmarks;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Files;

/** The time from {@code jyew serve} to the app being in a browser that is open already, beside Maven with TeaVM's plugin. */
record FirstPage(Apps apps) {
    private static final int ROUNDS = 5;

    void measure(int components) {
        Sandbox again = apps.jyew(components);
        time(again);
        double cold = Timing.median(ROUNDS, round -> time(apps.jyew(components)));
        double unchanged = Timing.median(ROUNDS, round -> time(again));
        Sandbox plain = apps.withTeaVmPlugin(components);
        plain.maven("process-classes").succeeds();
        double maven = Timing.median(3, round -> {
            plain.edit(Sandbox.COUNTER, "logic" + (round - 1), "logic" + round);
            return Timing.millis(
                    () -> plain.maven("--offline", "process-classes").succeeds());
        });
        Table.header("The first page, " + components + " components", "Median", "Of Maven's time");
        Table.row("Maven with TeaVM's plugin | %.1f s | ", maven / 1000);
        Table.row("No earlier build | %.1f s | 1/%.1f", cold / 1000, maven / cold);
        Table.row("Sources unchanged | %.1f s | 1/%.1f", unchanged / 1000, maven / unchanged);
    }

    private static double time(Sandbox app) {
        try (Tab tab = new Tab("about:blank")) {
            long start = System.nanoTime();
            try (Served served = Apps.serve(app, "")) {
                tab.page.navigate(served.url().toString());
                tab.await("document.querySelector('h1')");
                double millis = (System.nanoTime() - start) / 1e6;
                tab.page.waitForCondition(() -> Files.exists(app.path("target/jyew/module.bin")));
                return millis;
            }
        }
    }
}
