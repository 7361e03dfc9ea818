package dev.jyew.bundler.page;

import dev.jyew.bundler.asset.AssetTag;
import dev.jyew.bundler.asset.Emitter;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.site.Content;
import dev.jyew.compiler.CompiledApp;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.system.BuildFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The app's place in the page: {@code <link data-trunk rel="java">}, or Trunk's {@code rel="rust"}. */
public record AppLink(AssetTag tag) {
    private static final Pattern FOR_CARGO = Pattern.compile(
            "data-(cargo-.*|bindgen-target|typescript|reference-types|weak-refs|wasm-opt.*|keep-debug|no-demangle)");

    /**
     * The app's files, the script that starts it, and the links for the head.
     *
     * @param loaderDigest a digest of the scripts that load and start the program, which leaves out the program itself
     */
    public record Files(
            Map<String, Content> files,
            String script,
            String preloads,
            String wasmUrl,
            String loaderDigest,
            @Nullable Path releaseMap) {}

    public static boolean isApp(AssetTag tag) {
        return tag.kind().equals("java") || tag.kind().equals("rust");
    }

    /** Throws for attributes that ask for something unsupported, and returns warnings for those that are ignored. */
    public List<Diagnostic> check() {
        if (!tag.attributes().getOrDefault("data-type", "main").equals("main")) {
            throw tag.failure(
                    "A page has one app, and jyew does not build workers from a link.",
                    "Remove the link. `Agents.inWorker` runs Java in a worker with no set-up.");
        }
        return tag.attributes().keySet().stream()
                .filter(name -> FOR_CARGO.matcher(name).matches()
                        || (name.matches("data-(bin|target-name)") && mainClass() == null))
                .map(name -> Diagnostic.warning(
                        "`" + name + "` in " + tag.span().file().getFileName() + " only means something to cargo.",
                        null,
                        null))
                .toList();
    }

    /** The directory with the app's build file. */
    public Path module(BuildConfig config) {
        String href = tag.attributes()
                .getOrDefault("href", "")
                .strip()
                .replace('\\', '/')
                .replaceAll("^/+|(pom\\.xml|build\\.gradle(\\.kts)?|Cargo\\.toml)$", "");
        Path named = tag.base().resolve(href).normalize();
        return href.isEmpty() && BuildFiles.in(named).isEmpty() ? config.projectDirectory() : named;
    }

    public @Nullable String mainClass() {
        String fromTrunk =
                tag.attributes().getOrDefault("data-bin", tag.attributes().getOrDefault("data-target-name", ""));
        return tag.attributes()
                .getOrDefault("data-main", fromTrunk.matches("(\\w+\\.)+\\p{Lu}\\w*") ? fromTrunk : null);
    }

    /** The script that {@code data-initializer} names. */
    public Optional<Path> initializer() {
        return tag.has("data-initializer") ? Optional.of(tag.path("data-initializer", false)) : Optional.empty();
    }

    /**
     * The user's files that go into the start-up scripts: the initializer, and those that pattern parameters name. They
     * need not exist.
     */
    public List<Path> inputs(BuildConfig config) {
        return Stream.concat(
                        tag.namedPath("data-initializer").stream(),
                        config.patternParams().values().stream()
                                .filter(value -> value.startsWith("@"))
                                .map(value -> config.projectDirectory()
                                        .resolve(value.substring(1))
                                        .normalize()))
                .toList();
    }

    public Files emit(CompiledApp app, AppModules modules, Emitter emitter) throws IOException {
        return new AppFiles(this, app, modules, emitter).emit();
    }
}
