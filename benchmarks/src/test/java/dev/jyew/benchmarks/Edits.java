package dev.jyew.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The time from writing a file to the change being in Chromium's DOM, and what many edits do to memory. */
final class Edits {
    private static final int ROUNDS = 21;
    /** A person does not save faster, and Vite's watcher drops a second change within 50 ms. */
    private static final int PAUSE_MILLIS = 300;

    /** The time between the first page and the first edit, in which the server warms up. */
    private static final int IDLE_MILLIS = 15_000;

    private static final int FEW_EDITS = 20;
    private static final int MANY_EDITS = 500;

    private static final String AWAIT_CHANGE =
            new Sandbox(Running.ROOT).read("benchmarks/src/test/resources/await-change.js");

    private final Apps apps;

    Edits(Apps apps) {
        this.apps = apps;
    }

    /** Replaces a marker such as {@code logic3} by the next one. */
    static double edit(Tab tab, Sandbox app, String file, String marker, int round) {
        return save(
                tab, app, Map.of(file, app.read(file).replace(marker + (round - 1), marker + round)), marker + round);
    }

    private static double save(Tab tab, Sandbox app, Map<String, String> files, String marker) {
        tab.page.evaluate(AWAIT_CHANGE, marker);
        long start = System.currentTimeMillis();
        files.forEach(app::write);
        return ((Number) tab.eval("window.changed")).doubleValue() - start;
    }

    static double median(Tab tab, Sandbox app, String file, String marker, int rounds) {
        tab.expect("h1").containsText("markup");
        return Timing.median(rounds, round -> {
            tab.page.waitForTimeout(PAUSE_MILLIS);
            return edit(tab, app, file, marker, round);
        });
    }

    /** The median time of an edit inside a method, once the server has warmed up. */
    static double logicEdit(Sandbox app) {
        try (Served served = Apps.serve(app, "");
                Tab tab = new Tab(served.url())) {
            tab.expect("h1").containsText("markup");
            tab.page.waitForTimeout(IDLE_MILLIS);
            return median(tab, app, Sandbox.COUNTER, "logic", ROUNDS);
        }
    }

    void measure(int components) {
        double vite;
        Sandbox react = apps.vite();
        try (Served served = apps.serveVite("http://127.0.0.1:9000");
                Tab tab = new Tab(served.url())) {
            vite = median(tab, react, "Counter.jsx", "markup", ROUNDS);
        }
        Table.header(
                "From save to screen, " + components + " components", "Median", "Slowest", "Median against Vite's");
        Table.row("Vite, markup | %.0f ms | | ", vite);
        Sandbox app = apps.jyew(components);
        try (Served served = Apps.serve(app, "");
                Tab tab = new Tab(served.url())) {
            tab.expect("h1").containsText("markup");
            tab.page.waitForTimeout(IDLE_MILLIS);
            timeJavaEdits(tab, app).forEach((kind, times) -> {
                double median = times[times.length / 2];
                Table.row("%s | %.0f ms | %.0f ms | %.1f", kind.title, median, times[times.length - 1], median / vite);
            });
            BiConsumer<String, Double> quick =
                    (kind, time) -> Table.row("%s | %.0f ms | | %.1f", kind, time, time / vite);
            quick.accept("Stylesheet", median(tab, app, "style.css", "sheet", ROUNDS));
            quick.accept("`css(...)`", median(tab, app, Sandbox.COUNTER, "scoped", ROUNDS));
            quick.accept("Skeleton", median(tab, app, Sandbox.COUNTER, "markup", ROUNDS));
            Table.row("The server's peak resident memory | %.0f MB | | ", peakResident(served.process()));
            assertThat(served.jyew().out()).doesNotContain("whole module");
        }
    }

    /** The kinds take turns, so that none has the warmer server or the smaller page. Returns the sorted times of each. */
    private static Map<JavaEdit, double[]> timeJavaEdits(Tab tab, Sandbox app) {
        int rounds = JavaEdit.LIBRARY_CALLS.size();
        Map<JavaEdit, double[]> times = new EnumMap<>(JavaEdit.class);
        int number = 0;
        for (int round = 1; round <= rounds; round++) {
            for (JavaEdit kind : JavaEdit.values()) {
                tab.page.waitForTimeout(PAUSE_MILLIS);
                number++;
                times.computeIfAbsent(kind, unused -> new double[rounds])[round - 1] =
                        save(tab, app, kind.files(app, app.read(Sandbox.COUNTER), round, number), "logic" + number);
            }
        }
        times.values().forEach(Arrays::sort);
        return times;
    }

    /** Peak resident memory in MB. It is NaN except on Linux. */
    static double peakResident(Process server) {
        Sandbox process = new Sandbox(Path.of("/proc", "" + server.pid()));
        return Files.exists(process.path("status"))
                ? Double.parseDouble(process.read("status").replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1")) / 1000
                : Double.NaN;
    }

    /** Each edit adds something to the page and takes the last addition away, so the app keeps its size. */
    void memory() {
        Sandbox app = apps.jyew(20);
        String original = app.read(Sandbox.COUNTER);
        List<JavaEdit> kinds = List.of(JavaEdit.INSIDE_A_METHOD, JavaEdit.LISTENER, JavaEdit.IF, JavaEdit.COMPONENT);
        double[] times = new double[MANY_EDITS + 1];
        List<double[]> samples = new ArrayList<>();
        try (Served served = Apps.serve(app, "");
                Tab tab = new Tab(served.url())) {
            tab.expect("h1").containsText("markup");
            tab.page.waitForTimeout(IDLE_MILLIS);
            for (int number = 1; number <= MANY_EDITS; number++) {
                String page = original.replace("logic0", "logic" + (number - 1));
                Map<String, String> files = kinds.get(number % kinds.size()).files(app, page, 1, number);
                times[number] = save(tab, app, files, "logic" + number);
                app.delete("src/main/java/app/Added" + (number - 1) + ".java");
                tab.page.waitForTimeout(PAUSE_MILLIS);
                if (number == FEW_EDITS || number == MANY_EDITS) {
                    int last = number;
                    double time = Timing.median(FEW_EDITS / 2 + 1, back -> times[last + 1 - back]);
                    samples.add(new double[] {time, serverHeap(served) / 1e6, pageHeap(tab) / 1e6});
                }
            }
        }
        Table.header("Many edits, 20 components", "After " + FEW_EDITS, "After " + MANY_EDITS, "Ratio");
        List<String> titles = List.of("An edit, in ms", "The server's live heap, in MB", "The page's, in MB");
        for (int i = 0; i < titles.size(); i++) {
            double[] pair = {samples.get(0)[i], samples.get(1)[i]};
            Table.row("%s | %.1f | %.1f | %.2f", titles.get(i), pair[0], pair[1], pair[1] / pair[0]);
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
