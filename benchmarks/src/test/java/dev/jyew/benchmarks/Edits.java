package dev.jyew.benchmarks;

import dev.jyew.e2e.*;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The time from writing a file to the change being in Chromium's DOM, and what many edits do to memory. */
final class Edits {
    private static final int ROUNDS = 21;
    /** A person does not save faster, and Vite's watcher drops a second change within 50 ms. */
    private static final int PAUSE_MILLIS = 300;

    private static final String AWAIT_CHANGE =
            new Sandbox(Running.ROOT).read("benchmarks/src/test/resources/await-change.js");

    private final Apps apps;

    Edits(Apps apps) {
        this.apps = apps;
    }

    /** Replaces a marker such as {@code logic3} by the next one. */
    static double edit(Tab tab, Sandbox app, String file, String marker, int round) {
        String text = app.read(file).replace(marker + (round - 1), marker + round);
        tab.page.evaluate(AWAIT_CHANGE, marker + round);
        long start = System.currentTimeMillis();
        app.write(file, text);
        return ((Number) tab.eval("window.changed")).doubleValue() - start;
    }

    static double median(Tab tab, Sandbox app, String file, String marker, int rounds) {
        tab.expect("h1").containsText("markup");
        return Main.median(rounds, round -> {
            tab.page.waitForTimeout(PAUSE_MILLIS);
            return edit(tab, app, file, marker, round);
        });
    }

    void measure(int components) {
        double viteMarkup;
        double viteCss;
        Sandbox react = apps.vite();
        try (Served served = apps.serveVite("http://127.0.0.1:9000");
                Tab tab = new Tab(served.url())) {
            viteMarkup = median(tab, react, "Counter.jsx", "markup", ROUNDS);
            viteCss = median(tab, react, "style.css", "sheet", ROUNDS);
        }
        Sandbox app = apps.jyew(components);
        Map<String, Double> quick = new LinkedHashMap<>();
        double logic;
        try (Served served = Apps.serve(app, "");
                Tab tab = new Tab(served.url())) {
            logic = median(tab, app, Sandbox.COUNTER, "logic", components == 0 ? ROUNDS : 7);
            quick.put("Stylesheet", median(tab, app, "style.css", "sheet", ROUNDS));
            quick.put("`css(...)`", median(tab, app, Sandbox.COUNTER, "scoped", ROUNDS));
            quick.put("Skeleton", median(tab, app, Sandbox.COUNTER, "markup", ROUNDS));
        }
        Sandbox plain = apps.withTeaVmPlugin(components);
        plain.maven("process-classes").succeeds();
        double maven = Main.median(components == 0 ? 3 : 1, round -> {
            plain.edit(Sandbox.COUNTER, "logic" + (round - 1), "logic" + round);
            return Main.millis(() -> plain.maven("--offline", "process-classes").succeeds());
        });
        Main.header(
                components == 0 ? "Edit, scaffolded app" : "Edit, " + components + " components",
                "jyew",
                "Peer",
                "Ratio");
        quick.forEach((kind, time) -> Main.row(
                "%s | %.0f ms | Vite, markup: %.0f ms (CSS: %.0f ms) | %.2f",
                kind, time, viteMarkup, viteCss, time / viteMarkup));
        Main.row("Logic | %.0f ms | Maven with TeaVM's plugin: %.0f ms | 1/%.1f", logic, maven, maven / logic);
    }

    void memory() {
        Sandbox app = apps.jyew(0);
        List<double[]> heaps = new ArrayList<>();
        try (Served served = Apps.serve(app, "");
                Tab tab = new Tab(served.url())) {
            tab.expect("h1").containsText("markup");
            for (int round = 1; round <= 200; round++) {
                edit(tab, app, Sandbox.COUNTER, "logic", round);
                if (round == 20 || round == 200) {
                    heaps.add(new double[] {serverHeap(served), pageHeap(tab)});
                }
            }
        }
        Main.header("Live heap, logic edits", "After 20", "After 200", "Ratio");
        for (int i = 0; i < 2; i++) {
            Main.row(
                    "%s | %.1f MB | %.1f MB | %.2f",
                    i == 0 ? "Server" : "Page",
                    heaps.get(0)[i] / 1e6,
                    heaps.get(1)[i] / 1e6,
                    heaps.get(1)[i] / heaps.get(0)[i]);
        }
    }

    private static double serverHeap(Served served) {
        Running histogram = Running.program(
                Running.ROOT,
                Running.JAVA.replaceAll("java$", "jcmd"),
                "" + served.jyew().process.pid(),
                "GC.class_histogram");
        return Double.parseDouble(histogram.awaitOutput("Total\\s+\\d+\\s+(\\d+)\n"));
    }

    private static double pageHeap(Tab tab) {
        var devtools = tab.page.context().newCDPSession(tab.page);
        IntStream.range(0, 3).forEach(i -> devtools.send("HeapProfiler.collectGarbage"));
        return devtools.send("Runtime.getHeapUsage").get("usedSize").getAsDouble();
    }
}
