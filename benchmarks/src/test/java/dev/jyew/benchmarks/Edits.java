package dev.jyew.benchmarks;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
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
        return edit(tab, app, file, marker, round, text -> text);
    }

    private static double edit(
            Tab tab, Sandbox app, String file, String marker, int round, UnaryOperator<String> more) {
        String text = more.apply(app.read(file).replace(marker + (round - 1), marker + round));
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
        double structure;
        double resident;
        try (Served served = Apps.serve(app, "");
                Tab tab = new Tab(served.url())) {
            logic = median(tab, app, Sandbox.COUNTER, "logic", ROUNDS);
            structure = Main.median(7, round -> {
                tab.page.waitForTimeout(PAUSE_MILLIS);
                return edit(
                        tab,
                        app,
                        Sandbox.COUNTER,
                        "logic",
                        ROUNDS + round,
                        text -> text.replace("var count", "Runnable added" + round + " = () -> {}; var count"));
            });
            resident = peakResident(served);
            quick.put("Stylesheet", median(tab, app, "style.css", "sheet", ROUNDS));
            quick.put("`css(...)`", median(tab, app, Sandbox.COUNTER, "scoped", ROUNDS));
            quick.put("Skeleton", median(tab, app, Sandbox.COUNTER, "markup", ROUNDS));
        }
        double cold = Main.median(3, round -> firstPage(apps.jyew(components)));
        Sandbox again = apps.jyew(components);
        double unchanged = IntStream.range(0, 4)
                .mapToDouble(round -> firstPage(again))
                .skip(1)
                .sorted()
                .toArray()[1];
        Sandbox plain = apps.withTeaVmPlugin(components);
        plain.maven("process-classes").succeeds();
        double maven = Main.median(3, round -> {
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
        BiConsumer<String, Double> besideMaven = (kind, time) ->
                Main.row("%s | %.0f ms | Maven with TeaVM's plugin: %.0f ms | 1/%.1f", kind, time, maven, maven / time);
        besideMaven.accept("Logic, inside methods", logic);
        besideMaven.accept("Logic, adding a lambda", structure);
        besideMaven.accept("First page, no earlier build", cold);
        besideMaven.accept("First page, sources unchanged", unchanged);
        Main.row("The server's peak resident memory | %.0f MB | | ", resident);
    }

    /** From starting the command to the app being in a browser that is open already. */
    private static double firstPage(Sandbox app) {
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

    /** Only Linux says. */
    private static double peakResident(Served served) {
        Sandbox process = new Sandbox(Path.of("/proc", "" + served.process().pid()));
        return Files.exists(process.path("status"))
                ? Double.parseDouble(process.read("status").replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1")) / 1000
                : Double.NaN;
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
                "" + served.process().pid(),
                "GC.class_histogram");
        return Double.parseDouble(histogram.awaitOutput("Total\\s+\\d+\\s+(\\d+)\n"));
    }

    static double pageHeap(Tab tab) {
        var devtools = tab.page.context().newCDPSession(tab.page);
        IntStream.range(0, 3).forEach(i -> devtools.send("HeapProfiler.collectGarbage"));
        return devtools.send("Runtime.getHeapUsage").get("usedSize").getAsDouble();
    }
}
