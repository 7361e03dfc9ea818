package dev.jyew.benchmarks;

import dev.jyew.e2e.*;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Runs the benchmarks that the arguments name, or all, and prints one Markdown table for each. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Path work = Files.createTempDirectory("jyew-benchmarks");
        Apps apps = new Apps(work);
        for (String name :
                arguments.length == 0 ? List.of("size", "edits", "large", "memory", "load") : List.of(arguments)) {
            switch (name) {
                case "size" -> sizes(work);
                case "edits" -> new Edits(apps).measure(0);
                case "large" -> new Edits(apps).measure(200);
                case "memory" -> new Edits(apps).memory();
                case "load" -> new Load(apps).measure();
                default -> throw new IllegalArgumentException("There is no benchmark called " + name);
            }
        }
        new Sandbox(work).delete("");
        System.exit(0);
    }

    private static void sizes(Path work) throws IOException {
        header("Release build", "wasm and JavaScript", "With brotli");
        for (String project : List.of("templates/default", "examples/todomvc", "examples/video_explorer")) {
            Sandbox app = Sandbox.copyOf(project, work.resolve(project));
            app.jyew("build", "--release").succeeds();
            long raw = 0;
            long packed = 0;
            for (String file : app.files("dist").keySet().stream()
                    .filter(name -> name.matches(".*\\.(js|wasm)"))
                    .toList()) {
                Running.program(app.path("dist"), "brotli", file).succeeds();
                raw += Files.size(app.path("dist/" + file));
                packed += Files.size(app.path("dist/" + file + ".br"));
            }
            row("%s | %.1f KB | %.1f KB", project, raw / 1000.0, packed / 1000.0);
        }
    }

    static void header(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    static double median(int rounds, java.util.function.IntToDoubleFunction measurement) {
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
