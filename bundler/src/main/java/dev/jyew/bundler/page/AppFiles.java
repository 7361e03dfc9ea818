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
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.wasm.WasmFile;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes an app's files, and the markup that loads them. No script is inline, so a page needs no nonce. An instance is for one use. */
final class AppFiles {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    /** Gives a server that renders the app the same values as the page has. */
    private static final String ENV_FILE = "jyew-env.json";

    private final AppLink link;
    private final AssetTag tag;
    private final CompiledApp app;
    private final AppModules modules;
    private final Emitter emitter;
    private final BuildConfig config;
    private final boolean isScript;
    private final String crossOrigin;
    private final Map<String, Content> files;
    private final StringBuilder preloads = new StringBuilder();

    AppFiles(AppLink link, CompiledApp app, AppModules modules, Emitter emitter) {
        this.link = link;
        this.app = app;
        this.modules = modules;
        this.emitter = emitter;
        tag = link.tag();
        config = emitter.config();
        isScript = app.options().target() == Target.JS;
        crossOrigin = tag.attributes().getOrDefault("data-cross-origin", "anonymous");
        files = new HashMap<>(modules.emitted().files());
    }

    /** The URL of a file as seen from the loader, or from any other of the app's files, since they share a directory. */
    static String relativeUrl(String path) {
        return "./" + Emitter.encode(path.substring(path.lastIndexOf('/') + 1));
    }

    AppLink.Files emit() throws IOException {
        byte[] program = isScript ? app.program() : module();
        String programPath = add(isScript ? "program.js" : "app.wasm", program);
        String build = app.options().mode() == Mode.RELEASE && !isScript ? Digest.of(program) : null;
        Path map = build == null ? null : ReleaseMaps.of(config).add(build, app.sourceMap());
        byte[] loader = loader(build);
        String loaderPath = add("app.js", loader);
        preloads.append(preloadOfModule(loaderPath, loader, tag))
                .append(modules.emitted().markup())
                .append(preloadOfProgram(programPath, program));
        String digest = digestOfScripts(loader);
        if (!config.injectScripts()) {
            return new AppLink.Files(files, "", "", emitter.url(programPath), digest, map);
        }
        Map<String, String> values = Map.of(
                "base", config.publicUrl(),
                "js", Emitter.encode(loaderPath),
                "wasm", Emitter.encode(programPath),
                "crossorigin", crossOrigin);
        String script = config.scriptPattern() == null
                ? starter(loaderPath, programPath, program.length)
                : fill(config.scriptPattern(), values);
        String links = config.preloadPattern() == null ? preloads.toString() : fill(config.preloadPattern(), values);
        return new AppLink.Files(files, script, links, emitter.url(programPath), digest, map);
    }

    private String add(String name, byte[] bytes) {
        String path = emitter.name(tag, name, bytes);
        Content content = Content.of(bytes);
        tag.requireFree(files, path, content);
        files.put(path, content);
        return path;
    }

    /**
     * Returns the module, with the URLs of its source map and its {@code @JSBody} script in custom sections. The loader cannot
     * hold those, since under hot reload one loader loads many modules.
     */
    private byte[] module() {
        byte[] wasm = app.program();
        if (app.options().mode() != Mode.RELEASE) {
            String map = emitter.name(tag, "app.map", (Digest.of(wasm) + app.sourceDigest()).getBytes(UTF_8));
            files.put(map, Content.lazy(() -> app.sourceMap().getBytes(UTF_8)));
            wasm = WasmFile.withSourceMap(wasm, map.substring(map.lastIndexOf('/') + 1));
        }
        if (!app.script().isEmpty()) {
            byte[] script = app.script().getBytes(UTF_8);
            String path = add("app.scripts.js", script);
            String version = config.filehash() ? "" : "?" + Digest.of(script);
            wasm = WasmFile.withSection(wasm, "jyew.scripts", relativeUrl(path) + version);
            preloads.append(emitter.startTag(
                    "link", Emitter.attributes("rel", "preload", "href", emitter.url(path) + version, "as", "script")));
        }
        return wasm;
    }

    private byte[] loader(@Nullable String build) {
        Gson json = new Gson();
        StringJoiner site = new StringJoiner(",", "const SITE={", "};\n");
        site.add("base:" + json.toJson(config.publicUrl()));
        if (build != null) {
            site.add("build:" + json.toJson(build));
        }
        if (!fetchOptions().isEmpty()) {
            site.add("fetch:" + json.toJson(fetchOptions()));
        }
        if (app.readsEnv()) {
            site.add("env:" + json.toJson(config.env()));
        }
        if (!config.env().isEmpty() && app.options().mode() != Mode.HOT) {
            files.put(ENV_FILE, Content.of(json.toJson(config.env()).getBytes(UTF_8)));
        }
        if (!modules.names().isEmpty()) {
            site.add("modules:" + modules.table());
        }
        app.fallback().ifPresent(script -> site.add("script:" + json.toJson(relativeUrl(add("program.js", script)))));
        boolean embeds = config.css() == BuildConfig.ScopedCssOutput.EMBED
                && app.options().mode() != Mode.HOT
                && !app.css().isEmpty();
        return (modules.imports() + site + app.loader() + (embeds ? Loader.embedding(app.css()) : "")).getBytes(UTF_8);
    }

    /** Safari only uses a preloaded response if neither request is a CORS one. That is possible on the page's own origin. */
    private boolean needsNoCors() {
        return !isScript
                && config.injectScripts()
                && config.preloadPattern() == null
                && !tag.has("data-cross-origin")
                && !config.publicUrlHasHost();
    }

    /** The options that make the program's request equal to its preload. */
    private Map<String, String> fetchOptions() {
        return needsNoCors()
                ? Emitter.attributes("mode", "no-cors", "credentials", "include")
                : crossOrigin.equals("use-credentials") ? Map.of("credentials", "include") : Map.of();
    }

    private String preloadOfModule(String path, byte[] bytes, AssetTag settings) {
        return emitter.reference(
                "link",
                Emitter.attributes("rel", "modulepreload", "href", emitter.url(path), "crossorigin", crossOrigin),
                settings,
                bytes);
    }

    private String preloadOfProgram(String path, byte[] program) {
        // Browsers ignore a preload whose integrity differs from the fetch's, and the loader's fetch has none.
        AssetTag unchecked = new AssetTag("", Map.of("data-integrity", "none"), tag.base(), tag.span());
        if (isScript) {
            return preloadOfModule(path, program, unchecked);
        }
        Map<String, String> attributes = Emitter.attributes(
                "rel", "preload", "href", emitter.url(path), "as", "fetch", "type", "application/wasm");
        if (!needsNoCors()) {
            attributes.put("crossorigin", crossOrigin);
        }
        return emitter.reference("link", attributes, unchecked, program);
    }

    private String starter(String loaderPath, String programPath, int size) throws IOException {
        Path initializer = link.initializer().orElse(null);
        String global = tag.has("data-wasm-no-import")
                ? ""
                : tag.attributes().getOrDefault("data-wasm-import-name", "wasmBindings");
        byte[] start = Loader.starter(new Loader.Start(
                        relativeUrl(loaderPath),
                        emitter.url(programPath),
                        global,
                        initializer == null
                                ? null
                                : relativeUrl(
                                        add(initializer.getFileName().toString(), Files.readAllBytes(initializer))),
                        size,
                        fetchOptions()))
                .getBytes(UTF_8);
        Map<String, String> attributes = Emitter.attributes(
                "type", "module", "src", emitter.url(add("app.start.js", start)), "crossorigin", crossOrigin);
        // Under hot reload the file changes with each edit, and without a hash in its name, a page may get a later one.
        String startTag = app.options().mode() == Mode.HOT
                ? emitter.startTag("script", attributes)
                : emitter.reference("script", attributes, tag, start);
        return startTag.replaceFirst(">$", " " + Dist.MARK + ">") + "</script>";
    }

    private String digestOfScripts(byte[] loader) throws IOException {
        StringBuilder digests = new StringBuilder(Digest.of(loader));
        for (Content module : new TreeMap<>(modules.emitted().files()).values()) {
            digests.append(module.digest());
        }
        for (Path input : link.inputs(config)) {
            digests.append(Files.isRegularFile(input) ? Digest.of(input) : "");
        }
        return digests.toString();
    }

    /** Fills a Trunk pattern's {@code {name}}s. A value that starts with {@code @} names a file whose text is used. */
    private String fill(String pattern, Map<String, String> values) {
        return PLACEHOLDER.matcher(pattern).replaceAll(placeholder -> {
            String value = values.getOrDefault(
                    placeholder.group(1),
                    config.patternParams().getOrDefault(placeholder.group(1), placeholder.group()));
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
