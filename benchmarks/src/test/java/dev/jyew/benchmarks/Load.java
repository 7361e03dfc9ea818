package dev.jyew.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import dev.jyew.testsupport.Wire;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The server and the proxy under load, all on loopback. */
final class Load {
    private static final int CONNECTIONS = 16;
    private static final int MEGABYTE = 1 << 20;

    private final Apps apps;

    Load(Apps apps) {
        this.apps = apps;
    }

    void measure() {
        Table.header("Load", "jyew", "Beside", "Ratio");
        try (Running node = Running.program(Running.ROOT, "node", "benchmarks/peers/backend.js")) {
            String backend = "http://127.0.0.1:" + node.awaitOutput("port (\\d+)");
            double vite;
            try (Served served = apps.serveVite(backend)) {
                vite = throughput(served);
            }
            try (Served served = Apps.serve(apps.jyew(0), "-Xmx256m", "--proxy-backend", backend + "/api/")) {
                double own = throughput(served);
                Table.row("Proxied requests per second | %.0f | Vite: %.0f | %.1f", own, vite, own / vite);
                double direct =
                        Timing.millis(() -> gigabyteEachWay(URI.create(backend).getPort()));
                double proxied =
                        Timing.millis(() -> gigabyteEachWay(served.url().getPort()));
                Table.row(
                        "1 GB up and 1 GB down, 256 MB heap | %.1f s | No proxy: %.1f s | %.1f",
                        proxied / 1000, direct / 1000, proxied / direct);
                streams(served);
            }
        }
        startUp();
        copiedAssets();
    }

    /** The second of two runs of fifteen seconds. */
    private static double throughput(Served served) {
        double perSecond = 0;
        ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
        for (int run = 0; run < 2; run++) {
            long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(15);
            Callable<Integer> client = () -> requestsUntil(served.url().getPort(), end);
            perSecond = Wire.call(() -> clients.invokeAll(Collections.nCopies(CONNECTIONS, client))).stream()
                            .mapToInt(count -> Wire.call(count::get))
                            .sum()
                    / 15.0;
        }
        clients.shutdown();
        return perSecond;
    }

    /** Keeps its connection for as long as the server does. */
    private static int requestsUntil(int port, long end) {
        int count = 0;
        while (System.nanoTime() < end) {
            try (Wire wire = new Wire(port)) {
                for (boolean open = true; open && System.nanoTime() < end; count++) {
                    Wire.Reply reply = wire.send("GET", "/api/small").reply("GET");
                    assertThat(reply.status()).isEqualTo(200);
                    open = !"close".equals(reply.header("Connection"));
                }
            }
        }
        return count;
    }

    private static void gigabyteEachWay(int port) {
        try (Wire wire = new Wire(port).send("PUT", "/api/upload", "Content-Length: " + 1024 * MEGABYTE)) {
            byte[] block = new byte[MEGABYTE];
            for (int i = 0; i < 1024; i++) {
                wire.out.write(block);
            }
            assertThat(wire.reply("PUT").body()).isEqualTo("" + 1024 * MEGABYTE);
            wire.send("GET", "/api/download").head();
            for (int i = 0; i < 1024; i++) {
                assertThat(wire.in.readNBytes(block, 0, MEGABYTE)).isEqualTo(MEGABYTE);
            }
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private static void streams(Served served) {
        Supplier<Double> page = () -> Timing.median(2001, round -> Timing.millis(() -> served.get("/")));
        // The first run only warms up.
        assertThat(page.get()).isPositive();
        double without = page.get();
        List<Wire> open = Stream.generate(() -> new Wire(served.url().getPort()).send("GET", "/api/events"))
                .limit(200)
                .toList();
        open.forEach(Wire::head);
        double with = page.get();
        open.forEach(Wire::close);
        Table.row(
                "The page, with 200 open streams | %.2f ms | With none: %.2f ms | %.2f", with, without, with / without);
    }

    private void startUp() {
        Sandbox plain = apps.jyew(0);
        Sandbox crowded = apps.jyew(0);
        IntStream.range(0, 20_000).forEach(i -> crowded.write("node_modules/p" + i / 10 + "/" + i + ".js", "x"));
        Function<Sandbox, Double> start = app -> Timing.median(
                3, round -> Timing.millis(() -> Apps.serve(app, "").close()));
        double without = start.apply(plain);
        double with = start.apply(crowded);
        Table.row(
                "Start, with 20,000 files in node_modules | %.1f s | With none: %.1f s | %.2f",
                with / 1000, without / 1000, with / without);
    }

    private void copiedAssets() {
        Sandbox crowded =
                apps.jyew(0).edit("index.html", "</head>", "<link data-trunk rel=\"copy-dir\" href=\"assets\"></head>");
        IntStream.range(0, 10_000).forEach(i -> crowded.write("assets/d" + i / 100 + "/" + i + ".txt", "x"));
        Function<Sandbox, Double> edit = app -> {
            try (Served served = Apps.serve(app, "");
                    Tab tab = new Tab(served.url())) {
                return Edits.median(tab, app, Sandbox.COUNTER, "logic", 21);
            }
        };
        double without = edit.apply(apps.jyew(0));
        double with = edit.apply(crowded);
        Table.row(
                "Logic edit, with 10,000 copied assets | %.0f ms | With none: %.0f ms | %.2f",
                with, without, with / without);
    }
}
