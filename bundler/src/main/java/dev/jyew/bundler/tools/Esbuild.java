package dev.jyew.bundler.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.system.FileTree;
import dev.jyew.expander.system.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Bundles JavaScript modules with the esbuild that the project or the machine has. */
public final class Esbuild {
    /**
     * The bundled script, the CSS that its modules import, and the project's own files that went into it.
     *
     * @param chunks the files that the script expects beside it, by their names
     */
    public record Bundled(byte[] script, byte[] css, Map<String, byte[]> chunks, List<Path> inputs) {}

    private final Path program;
    private final BuildConfig config;

    private Esbuild(Path program, BuildConfig config) {
        this.program = program;
        this.config = config;
    }

    public static Optional<Esbuild> find(BuildConfig config) {
        return Processes.findForProject("esbuild", config.sourceDirectory())
                .map(program -> new Esbuild(program, config));
    }

    /**
     * Finds esbuild, or throws a failure that says how to install it. {@code wanted} is the import that needs bundling,
     * and {@code place} is where the user wrote it.
     */
    public static Esbuild require(BuildConfig config, String wanted, @Nullable Span place) {
        return find(config)
                .orElseThrow(() -> new Failure(
                        "Importing `" + wanted + "` needs esbuild, which is not installed.",
                        place,
                        installHint(config, wanted)));
    }

    public static String installHint(BuildConfig config, String wanted) {
        return "Run `npm install " + (isInstalled(config, wanted) ? "" : packageOf(wanted) + " ") + "esbuild` in "
                + config.projectDirectory() + ".";
    }

    /** Whether the package that an import names is in a node_modules that the page's directory sees. */
    public static boolean isInstalled(BuildConfig config, String wanted) {
        return Stream.iterate(config.sourceDirectory(), Objects::nonNull, Path::getParent)
                .anyMatch(each -> new File(each.resolve("node_modules").toFile(), packageOf(wanted)).exists());
    }

    private static String packageOf(String wanted) {
        return wanted.replaceAll("^(@[^/]+/)?([^/]+).*", "$1$2");
    }

    /** Bundles the text of a module, whose relative imports start at the page's directory. With {@code splits}, each {@code import()} gets a file of its own. */
    public Bundled bundle(String entry, @Nullable Span place, boolean splits) throws IOException {
        Path work = Files.createTempDirectory(Files.createDirectories(config.workDirectory()), "esbuild");
        try {
            List<String> command = new ArrayList<>(List.of(
                    program.toString(),
                    "--bundle",
                    "--format=esm",
                    "--log-level=error",
                    "--color=false",
                    "--outdir=" + work,
                    "--entry-names=out",
                    "--chunk-names=chunk-[hash]",
                    "--splitting=" + splits,
                    "--metafile=" + work.resolve("meta.json")));
            Stream.of("png apng jpg jpeg gif svg webp avif bmp ico cur woff woff2 ttf otf eot".split(" "))
                    .forEach(kind -> command.add("--loader:." + kind + "=dataurl"));
            command.addAll(config.release() ? List.of("--minify") : List.of());
            Process process = Processes.start(new ProcessBuilder(command)
                    .directory(config.sourceDirectory().toFile())
                    .redirectInput(
                            Files.writeString(work.resolve("entry.js"), entry).toFile())
                    .redirectErrorStream(true));
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (Processes.await(process) != 0) {
                // Keep the errors, and cut off esbuild's advice, its summary, and Node's stack trace.
                throw new Failure(
                        "esbuild failed:\n" + output.split("\n\\s*(You can mark the path|1 error|node:)")[0].strip(),
                        place,
                        "If a package is missing, add it with `npm install NAME` in " + config.projectDirectory()
                                + ".");
            }
            Path css = work.resolve("out.css");
            Map<String, byte[]> chunks = new TreeMap<>();
            for (Map.Entry<String, Path> file : FileTree.list(work, false).entrySet()) {
                if (file.getKey().matches("chunk-.*\\.js")) {
                    chunks.put(file.getKey(), Files.readAllBytes(file.getValue()));
                }
            }
            return new Bundled(
                    Files.readAllBytes(work.resolve("out.js")),
                    Files.exists(css) ? Files.readAllBytes(css) : new byte[0],
                    chunks,
                    inputs(work.resolve("meta.json")));
        } finally {
            FileTree.delete(work);
        }
    }

    private List<Path> inputs(Path metafile) throws IOException {
        Stream<Path> own = new Gson()
                .fromJson(Files.readString(metafile), JsonObject.class).getAsJsonObject("inputs").keySet().stream()
                        .filter(name -> !name.matches(".*node_modules/.*|.*[<:].*"))
                        .map(name -> config.sourceDirectory().resolve(name).normalize());
        return Stream.concat(
                        own, Stream.of("package.json", "package-lock.json").map(config.projectDirectory()::resolve))
                .toList();
    }
}
