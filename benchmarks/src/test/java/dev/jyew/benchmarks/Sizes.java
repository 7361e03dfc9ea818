package dev.jyew.benchmarks;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Wire;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The size of release builds, and the launcher's start-up time. */
final class Sizes {
    private Sizes() {}

    static void measure(Path work) {
        Table.header("Release build", "wasm and JavaScript", "With brotli");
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
            Table.row(
                    "%s | %.1f KB | %.1f KB",
                    project, codeSize(app.path("dist"), false) / 1000.0, codeSize(app.path("dist"), true) / 1000.0);
        }
        Function<List<String>, Double> time = command ->
                Timing.median(21, round -> Timing.millis(() -> new Running(work, Map.of(), command).succeeds()));
        new Running(work, Map.of(), List.of(Apps.LAUNCHER, "doctor")).exitCode();
        double own = time.apply(List.of(Apps.LAUNCHER, "--help"));
        double maven = time.apply(List.of("mvn", "--version"));
        Table.header("Start", "jyew --help", "mvn --version", "Ratio");
        Table.row("Launcher | %.0f ms | %.0f ms | %.2f", own, maven, own / maven);
    }

    /** The bytes of a site's WebAssembly and JavaScript. */
    static long codeSize(Path site, boolean compressed) {
        Brotli4jLoader.ensureAvailability();
        return new Sandbox(site)
                .files("").keySet().stream()
                        .filter(name -> name.matches(".*\\.(js|wasm)"))
                        .map(name -> Wire.call(() -> Files.readAllBytes(site.resolve(name))))
                        .mapToLong(bytes -> (compressed ? Wire.call(() -> Encoder.compress(bytes)) : bytes).length)
                        .sum();
    }
}
