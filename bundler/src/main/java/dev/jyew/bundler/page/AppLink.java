package dev.jyew.bundler.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.jyew.bundler.asset.AssetTag;
import dev.jyew.bundler.asset.Emitter;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.site.Dist;
import dev.jyew.compiler.CompiledApp;
import dev.jyew.compiler.loader.Loader;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.wasm.WasmFile;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.Digest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The app's place in the page: {@code <link data-trunk rel="java">}, or Trunk's {@code rel="rust"}. */
public record AppLink(AssetTag tag) {
    private static final Pattern HOLE = Pattern.compile("\\{(\\w+)}");
    private static final Pattern FOR_CARGO = Pattern.compile(
            "data-(cargo-.*|bindgen-target|typescript|reference-types|weak-refs|wasm-opt.*|keep-debug|no-demangle)");

    /**
     * The app's files, the script that starts it, and the links for the head.
     *
     * @param loaderDigest a digest of the scripts that load and start the program, which leaves out the program itself
     */
    public record Files(
            Map<String, Content> files, String script, String preloads, String wasmUrl, String loaderDigest) {}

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

    static String besideLoader(String path) {
        return "./" + Emitter.encode(path.substring(path.lastIndexOf('/') + 1));
    }

    public Files emit(CompiledApp app, AppModules modules, Emitter emitter) throws IOException {
        BuildConfig config = emitter.config();
        Options options = app.options();
        Map<String, Content> files = new HashMap<>(modules.emitted().files());
        byte[] wasm = app.program();
        boolean isScript = options.target() == Target.JS;
        if (options.mode() != Mode.RELEASE && !isScript) {
            String map = emitter.name(tag, "app.map", (Digest.of(wasm) + app.sourceDigest()).getBytes(UTF_8));
            files.put(map, Content.lazy(() -> app.sourceMap().getBytes(UTF_8)));
            wasm = WasmFile.withSourceMap(wasm, map.substring(map.lastIndexOf('/') + 1));
        }
        String site = "base:" + new Gson().toJson(config.publicUrl())
                + (modules.names().isEmpty() ? "" : ",modules:" + modules.table());
        if (app.fallback().isPresent()) {
            String path = emitter.name(tag, "program.js", app.fallback().get());
            files.put(path, Content.of(app.fallback().get()));
            site += ",script:\"" + besideLoader(path) + "\"";
        }
        boolean embeds = config.css() == BuildConfig.ScopedCssOutput.EMBED
                && options.mode() != Mode.HOT
                && !app.css().isEmpty();
        byte[] loader = (modules.imports() + "const SITE={" + site + "};\n" + app.loader()
                        + (embeds ? Loader.embedding(app.css()) : ""))
                .getBytes(UTF_8);
        String wasmPath = emitter.name(tag, isScript ? "program.js" : "app.wasm", wasm);
        String loaderPath = emitter.name(tag, "app.js", loader);
        files.put(wasmPath, Content.of(wasm));
        files.put(loaderPath, Content.of(loader));

        String crossOrigin = tag.attributes().getOrDefault("data-cross-origin", "anonymous");
        Map<String, String> holes = Map.of(
                "base",
                config.publicUrl(),
                "js",
                Emitter.encode(loaderPath),
                "wasm",
                Emitter.encode(wasmPath),
                "crossorigin",
                crossOrigin);
        String preloads = emitter.reference(
                        "link",
                        Emitter.attributes(
                                "rel", "modulepreload", "href", emitter.url(loaderPath), "crossorigin", crossOrigin),
                        tag,
                        loader)
                + modules.emitted().markup()
                + emitter.reference(
                        "link",
                        isScript
                                ? Emitter.attributes(
                                        "rel",
                                        "modulepreload",
                                        "href",
                                        emitter.url(wasmPath),
                                        "crossorigin",
                                        crossOrigin)
                                : Emitter.attributes(
                                        "rel",
                                        "preload",
                                        "href",
                                        emitter.url(wasmPath),
                                        "as",
                                        "fetch",
                                        "type",
                                        "application/wasm",
                                        "crossorigin",
                                        crossOrigin),
                        // Browsers ignore a preload whose integrity differs from the fetch's, and the loader's fetch
                        // has none.
                        new AssetTag("", Map.of("data-integrity", "none"), tag.base(), tag.span()),
                        wasm);
        String initializerUrl = null;
        if (initializer().isPresent()) {
            byte[] initializer = java.nio.file.Files.readAllBytes(initializer().get());
            String path = emitter.name(tag, initializer().get().getFileName().toString(), initializer);
            files.put(path, Content.of(initializer));
            initializerUrl = importable(emitter.url(path));
        }
        String global = tag.has("data-wasm-no-import")
                ? ""
                : tag.attributes().getOrDefault("data-wasm-import-name", "wasmBindings");
        String start =
                Loader.starter(importable(emitter.url(loaderPath)), emitter.url(wasmPath), global, initializerUrl);
        String script = emitter.startTag("script", Map.of("type", "module")).replaceFirst(">$", " " + Dist.MARK + ">")
                + start + "</script>";
        StringBuilder scripts = new StringBuilder(Digest.of(loader));
        for (Content module : new TreeMap<>(modules.emitted().files()).values()) {
            scripts.append(module.digest());
        }
        for (Path input : inputs(config)) {
            scripts.append(java.nio.file.Files.isRegularFile(input) ? Digest.of(input) : "");
        }
        return !config.injectScripts()
                ? new Files(files, "", "", emitter.url(wasmPath), scripts.toString())
                : new Files(
                        files,
                        fill(config.scriptPattern(), script, holes, config),
                        fill(config.preloadPattern(), preloads, holes, config),
                        emitter.url(wasmPath),
                        scripts.toString());
    }

    /** Prefixes a bare relative URL with {@code ./}, since an import would take it for a package name. */
    private static String importable(String url) {
        return url.matches("(\\.{0,2}/|\\w+:).*") ? url : "./" + url;
    }

    private static String fill(
            @Nullable String pattern, String otherwise, Map<String, String> holes, BuildConfig config) {
        return pattern == null
                ? otherwise
                : HOLE.matcher(pattern).replaceAll(hole -> {
                    String value = holes.getOrDefault(
                            hole.group(1), config.patternParams().getOrDefault(hole.group(1), hole.group()));
                    return Matcher.quoteReplacement(
                            value.startsWith("@")
                                    ? SourceText.read(
                                                    config.projectDirectory().resolve(value.substring(1)),
                                                    SourcePage.MAX_MEGABYTES)
                                            .text()
                                    : value);
                });
    }
}
