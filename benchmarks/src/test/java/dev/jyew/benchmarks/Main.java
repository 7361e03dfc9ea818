package dev.jyew.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Runs the benchmarks that the arguments name, or all, and prints one Markdown table for each. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        // The hosts' threads would otherwise keep a failed run alive.
        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> {
            error.printStackTrace();
            System.exit(1);
        });
        Path work = Files.createTempDirectory("jyew-benchmarks");
        Apps apps = new Apps(work);
        List<String> names = new ArrayList<>();
        Map<String, Path> peers = new LinkedHashMap<>();
        for (Iterator<String> words = List.of(arguments).iterator(); words.hasNext(); ) {
            String word = words.next();
            if (word.equals("--peer")) {
                String[] peer = (words.hasNext() ? words.next() : "").split("=", 2);
                assertThat(peer).as("--peer takes NAME=DIR").hasSize(2);
                peers.put(peer[0], Path.of(System.getProperty("from", "")).resolve(peer[1]));
                assertThat(peers.get(peer[0]).resolve("index.html")).exists();
            } else {
                names.add(word);
            }
        }
        for (String name : names.isEmpty()
                ? List.of("size", "form", "rows", "server", "edits", "editor", "start", "memory", "load")
                : names) {
            switch (name) {
                case "size" -> sizes(work);
                case "form" -> WideForm.measure(work);
                case "rows" -> new Rows(work).inBrowser(peers);
                case "server" -> new Rows(work).onServer();
                case "edits" -> componentCounts(20, 200, 1000).forEach(new Edits(apps)::measure);
                case "editor" -> componentCounts(200).forEach(components -> Typing.measure(apps, components));
                case "start" -> componentCounts(0, 20, 200).forEach(new FirstPage(apps)::measure);
                case "memory" -> new Edits(apps).memory();
                case "library" ->
                    Library.measure(
                            work,
                            Path.of(requireNonNull(
                                    System.getenv("JYEW_0_1"), "Set JYEW_0_1 to the launcher of jyew 0.1.0.")));
                case "load" -> new Load(apps).measure();
                default -> throw new IllegalArgumentException("There is no benchmark called " + name);
            }
        }
        new Sandbox(work).delete("");
        System.exit(0);
    }

    /** {@code -Dcomponents=N} chooses one size of app. */
    private static IntStream componentCounts(int... usual) {
        Integer chosen = Integer.getInteger("components");
        return chosen == null ? IntStream.of(usual) : IntStream.of(chosen);
    }

    private static void sizes(Path work) {
        header("Release build", "wasm and JavaScript", "With brotli");
        for (String project : List.of(
                "templates/default",
                "examples/rows",
                "examples/todomvc",
                "examples/video_explorer",
                "examples/crm",
                "benchmarks/apps/data",
                "templates/spring-boot",
                "examples/conduit",
                "benchmarks/apps/formats")) {
            // The apps in benchmarks have only the sources that replace the scaffolded ones.
            String template = project.endsWith("data") ? "templates/spring-boot" : "templates/default";
            Sandbox app = Sandbox.copyOf(project.startsWith("benchmarks") ? template : project, work.resolve(project))
                    .add(project);
            app.jyew("build", "--release").succeeds();
            row(
                    "%s | %.1f KB | %.1f KB",
                    project, codeSize(app.path("dist"), false) / 1000.0, codeSize(app.path("dist"), true) / 1000.0);
        }
        Function<List<String>, Double> time =
                command -> median(21, round -> millis(() -> new Running(work, Map.of(), command).succeeds()));
        new Running(work, Map.of(), List.of(Apps.LAUNCHER, "doctor")).exitCode();
        double own = time.apply(List.of(Apps.LAUNCHER, "--help"));
        double maven = time.apply(List.of("mvn", "--version"));
        header("Start", "jyew --help", "mvn --version", "Ratio");
        row("Launcher | %.0f ms | %.0f ms | %.2f", own, maven, own / maven);
    }

    /** The bytes of a site's WebAssembly and JavaScript. */
    static long codeSize(Path site, boolean compressed) {
        Brotli4jLoader.ensureAvailability();
        return new Sandbox(site)
                .files("").keySet().stream()
                        .filter(name -> name.matches(".*\\.(js|wasm)"))
                        .map(name -> Wire.call(() -> Files.readAllBytes(site.resolve(name))))
                        .mapToLong(bytes -> (compressed
                                        ? Wire.call(() -> Encoder.compress(bytes))
                                        : bytes)
                                .length)
                        .sum();
    }

    static void header(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }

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
