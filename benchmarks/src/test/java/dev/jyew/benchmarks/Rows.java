package dev.jyew.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nine operations of js-framework-benchmark, on each page in turn, and the same table on a server. */
final class Rows {
    private static final int ROUNDS = Integer.getInteger("rounds", 15);
    private static final int WARM_UP = 3;
    private static final String CLICK = new Sandbox(Running.ROOT).read("benchmarks/src/test/resources/click.js");
    private static final String BASELINE = "Plain JavaScript";

    /** {@code setUp} is the button that gives the table its starting state, and {@code check} must hold afterwards. */
    private record Operation(String name, String setUp, String target, String check) {}

    /** The milliseconds from a click until the scripts are done, and until the frame is painted. */
    private record Times(double script, double paint) {}

    private static final List<Operation> OPERATIONS = List.of(
            new Operation("Create 1,000", "#clear", "#run", "after.count === 1000"),
            new Operation("Replace 1,000", "#run", "#run", "after.count === 1000 && after.first !== before.first"),
            new Operation("Update every 10th", "#run", "#update", "after.label === before.label + ' !!!'"),
            new Operation(
                    "Select",
                    "#run",
                    "tbody > tr:nth-child(2) > td:nth-child(2) > a",
                    "after.selected === after.second"),
            new Operation("Swap", "#run", "#swaprows", "after.second - before.second === 997"),
            new Operation("Remove", "#run", "tbody > tr:nth-child(2) > td:nth-child(3) span", "after.count === 999"),
            new Operation("Create 10,000", "#clear", "#runlots", "after.count === 10000"),
            new Operation("Append 1,000", "#run", "#add", "after.count === 2000"),
            new Operation("Clear 1,000", "#run", "#clear", "after.count === 0"));

    private final Path work;
    private final Sandbox peers;

    Rows(Path work) {
        this.work = work;
        peers = Sandbox.copyOf("benchmarks/peers/rows", work.resolve("peers")).npmInstall();
    }

    /** Every page gets the benchmark's stylesheet, and the isolation that makes its clock precise. */
    private Backend host(Path directory) {
        Path bootstrap = peers.path("node_modules/bootstrap/dist");
        return Backend.of(0, exchange -> {
            exchange.getResponseHeaders().set("Cross-Origin-Opener-Policy", "same-origin");
            exchange.getResponseHeaders().set("Cross-Origin-Embedder-Policy", "require-corp");
            String path = exchange.getRequestURI().getPath();
            Backend.serveFile(
                    exchange,
                    path.equals("/css/currentStyle.css")
                            ? bootstrap.resolve("css/bootstrap.min.css")
                            : (path.startsWith("/fonts/") ? bootstrap : directory)
                                    .resolve(
                                            path.replaceAll("/$", "/index.html").substring(1)));
        });
    }

    void inBrowser(Map<String, Path> further) {
        Running.program(peers.directory(), "node", "build.js").succeeds();
        Sandbox app = Sandbox.copyOf("examples/rows", work.resolve("rows"))
                .edit(
                        "index.html",
                        "data-trunk rel=\"css\" href=\"style.css\"",
                        "rel=\"stylesheet\" href=\"/css/currentStyle.css\"");
        app.jyew("build", "--release").succeeds();
        Map<String, Path> sites = new LinkedHashMap<>();
        sites.put(BASELINE, peers.path("dist/plain"));
        sites.put("jyew", app.path("dist"));
        sites.put("React", peers.path("dist/react"));
        sites.put("Solid", peers.path("dist/solid"));
        sites.putAll(further);
        Map<String, Tab> tabs = new LinkedHashMap<>();
        sites.forEach(
                (name, directory) -> tabs.put(name, new Tab(host(directory).url())));
        tabs.values().forEach(tab -> tab.expect("#run").isVisible());

        Map<String, List<Times>> medians = new LinkedHashMap<>();
        Table.header(Stream.concat(Stream.of("Paint / script, ms"), sites.keySet().stream())
                .toArray(String[]::new));
        for (Operation operation : OPERATIONS) {
            StringBuilder cells = new StringBuilder();
            measure(operation, tabs).forEach((name, median) -> {
                medians.computeIfAbsent(name, unused -> new ArrayList<>()).add(median);
                cells.append(String.format(Locale.ROOT, " | %.1f / %.2f", median.paint(), median.script()));
            });
            Table.row("%s%s", operation.name(), cells);
        }
        summarize(medians, sites);
        heap(tabs.get("jyew"));
        tabs.values().forEach(Tab::close);
    }

    private static Times click(Tab tab, String target, String check) {
        List<?> millis = (List<?>) tab.page.evaluate(CLICK, List.of(target, check));
        return new Times(((Number) millis.get(0)).doubleValue(), ((Number) millis.get(1)).doubleValue());
    }

    private static Map<String, Times> measure(Operation operation, Map<String, Tab> tabs) {
        Map<String, List<Times>> samples = new LinkedHashMap<>();
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            for (Map.Entry<String, Tab> entry : tabs.entrySet()) {
                click(entry.getValue(), operation.setUp(), "true");
                entry.getValue().page.requestGC();
                Times sample = click(entry.getValue(), operation.target(), operation.check());
                click(entry.getValue(), "#clear", "true");
                samples.computeIfAbsent(entry.getKey(), unused -> new ArrayList<>())
                        .addAll(round < 0 ? List.of() : List.of(sample));
            }
        }
        Map<String, Times> medians = new LinkedHashMap<>();
        samples.forEach((name, all) -> medians.put(
                name,
                new Times(
                        Timing.median(ROUNDS, round -> all.get(round - 1).script()),
                        Timing.median(ROUNDS, round -> all.get(round - 1).paint()))));
        return medians;
    }

    private static void summarize(Map<String, List<Times>> medians, Map<String, Path> sites) {
        List<Times> baseline = medians.get(BASELINE);
        Table.header("Against plain JavaScript", "Paint, geometric mean", "Script, summed", "Code, brotli");
        medians.forEach((name, own) -> Table.row(
                "%s | %.2f | %.2f | %.1f KB",
                name,
                Math.exp(IntStream.range(0, own.size())
                        .mapToDouble(i ->
                                Math.log(own.get(i).paint() / baseline.get(i).paint()))
                        .average()
                        .orElseThrow()),
                own.stream().mapToDouble(Times::script).sum()
                        / baseline.stream().mapToDouble(Times::script).sum(),
                Sizes.codeSize(sites.get(name), true) / 1000.0));
    }

    private static void heap(Tab tab) {
        double[] heaps = new double[2];
        for (int round = 0; round <= 20; round++) {
            click(tab, "#runlots", "after.count === 10000");
            click(tab, "#clear", "after.count === 0");
            if (round % 20 == 0) {
                heaps[round / 20] = Edits.pageHeap(tab);
            }
        }
        Table.header("jyew's heap", "Before", "After", "Ratio");
        Table.row(
                "Creating and clearing 10,000 rows 20 times | %.2f MB | %.2f MB | %.2f",
                heaps[0] / 1e6, heaps[1] / 1e6, heaps[1] / heaps[0]);
    }

    void onServer() {
        String[] react = new Running(peers.directory(), Map.of("NODE_ENV", "production"), List.of("node", "server.js"))
                .awaitOutput("result (.*)\n")
                .split(" ");
        Sandbox app = Sandbox.copyOf("templates/default", work.resolve("server"))
                .delete("src")
                .write(
                        "src/main/java/app/ServerRows.java",
                        new Sandbox(Running.ROOT).read("benchmarks/src/test/resources/ServerRows.java"));
        app.maven("compile").succeeds();
        String classPath = String.join(
                File.pathSeparator,
                "target/classes",
                Running.ROOT
                        .resolve("cli/target/jyew/carried/jyew-framework.jar")
                        .toString(),
                Running.ROOT.resolve("cli/target/jyew/lib") + "/*");
        Running java =
                new Running(app.directory(), Map.of(), List.of(Running.JAVA, "-cp", classPath, "app.ServerRows"));
        Table.header("Server rendering", "Time", "Per row", "Allocated per row", "React's renderToString", "Ratio");
        for (int rows : List.of(1000, 10_000, 100_000)) {
            double[] own = Stream.of(java.awaitOutput("result (.*)\n").split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (rows == 1000) {
                assertThat((int) own[2]).as("the length of the two pages").isEqualTo(Integer.parseInt(react[1]));
            }
            double peer = Double.parseDouble(react[0]);
            Table.row(
                    "%,d rows | %.2f ms | %.2f µs | %.0f B | %s",
                    rows,
                    own[0],
                    own[0] * 1000 / rows,
                    own[1] / rows,
                    rows == 1000
                            ? String.format(Locale.ROOT, "%.2f ms | %.1f times as fast", peer, peer / own[0])
                            : " | ");
        }
    }
}
