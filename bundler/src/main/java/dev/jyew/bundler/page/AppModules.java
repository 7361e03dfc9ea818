package dev.jyew.bundler.page;

import com.google.gson.Gson;
import dev.jyew.bundler.asset.AssetTag;
import dev.jyew.bundler.asset.Emitted;
import dev.jyew.bundler.asset.Emitter;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.tools.Esbuild;
import dev.jyew.compiler.CompiledApp;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * The JavaScript modules that the app's Java imports: npm packages, files of the project, and URLs.
 *
 * @param lazyNames those that are loaded on first use
 * @param imports the statements that bring them into the loader
 * @param table the expression that the loader has as {@code SITE.modules}
 */
public record AppModules(
        SortedSet<String> names, SortedSet<String> lazyNames, String imports, String table, Emitted emitted) {
    public boolean areThoseOf(CompiledApp app) {
        return names.equals(app.modules()) && lazyNames.equals(app.lazyModules());
    }

    public static AppModules of(CompiledApp app, AssetTag tag, BuildConfig config, Emitter emitter) throws IOException {
        Gson json = new Gson();
        SortedSet<String> names = app.modules();
        SortedSet<String> lazyNames = app.lazyModules();
        boolean canBundle = !lazyNames.isEmpty() && Esbuild.find(config).isPresent();
        List<String> bundledLazily = lazyNames.stream()
                .filter(name -> canBundle && Esbuild.isInstalled(config, name))
                .toList();
        Optional<String> anyPackage = Stream.concat(
                        names.stream().filter(name -> !isUrl(name) && !name.startsWith(".")), bundledLazily.stream())
                .findFirst();
        Span place = anyPackage
                .or(() -> names.stream().findFirst())
                .map(name -> app.find(lazyNames.contains(name) ? name : '"' + name + '"'))
                .orElse(null);
        Optional<Esbuild> esbuild = anyPackage.isPresent()
                ? Optional.of(Esbuild.require(config, anyPackage.get(), place))
                : names.isEmpty() ? Optional.empty() : Esbuild.find(config);
        StringBuilder imports = new StringBuilder();
        StringBuilder entry = new StringBuilder();
        StringJoiner table = new StringJoiner(",", "{", "}");
        StringJoiner bundled = new StringJoiner(",");
        Emitted emitted = Emitted.NOTHING;
        int count = 0;
        for (String name : names) {
            String variable = "module" + count++;
            table.add(json.toJson(name) + ":{..." + variable + ",__self__:" + variable + "}");
            if (isUrl(name)) {
                imports.append("import*as " + variable + " from" + json.toJson(name) + ";\n");
            } else if (esbuild.isPresent()) {
                entry.append("export * as " + variable + " from " + json.toJson(name) + ";\n");
                bundled.add(variable);
            } else {
                Path file = config.sourceDirectory().resolve(name).normalize();
                if (!Files.isRegularFile(file)) {
                    throw new Failure(
                            "The module `" + name + "` does not exist.",
                            app.find('"' + name + '"'),
                            "Its path starts at " + config.sourceDirectory() + ".");
                }
                Emitted copy = emitBesideLoader(
                        tag,
                        emitter,
                        "*as " + variable,
                        file.getFileName().toString(),
                        Files.readAllBytes(file),
                        List.of(file),
                        imports);
                for (Map.Entry<String, Content> each : copy.files().entrySet()) {
                    tag.requireFree(emitted.files(), each.getKey(), each.getValue());
                }
                emitted = emitted.and(copy);
            }
        }
        for (String name : lazyNames) {
            String quoted = json.toJson(name);
            String statement = "(globalThis.jyewLazy??={})[" + quoted + "]=()=>import(" + quoted + ");\n";
            if (bundledLazily.contains(name)) {
                entry.append(statement);
            } else {
                imports.append(statement);
                emitted = emitted.and(new Emitted(
                        "", Map.of(), List.of(config.projectDirectory().resolve("package.json"))));
                if (!emitter.pageHasImportMap()) {
                    emitter.workspace()
                            .warn(Diagnostic.warning(
                                    "`" + name + "` is not bundled, so the browser will not find it.",
                                    app.find(name),
                                    Esbuild.installHint(config, name)));
                }
            }
        }
        if (!entry.isEmpty()) {
            Esbuild.Bundled bundle = esbuild.orElseThrow().bundle(entry.toString(), place, !bundledLazily.isEmpty());
            Map<String, Content> chunks = new HashMap<>();
            bundle.chunks().forEach((name, bytes) -> chunks.put(tag.targetDirectory() + name, Content.of(bytes)));
            emitted = emitted.and(emitBesideLoader(
                            tag, emitter, "{" + bundled + "}", "modules.js", bundle.script(), bundle.inputs(), imports))
                    .and(emitter.companionSheet(tag, "modules.css", bundle.css()))
                    .and(new Emitted("", chunks, List.of()));
        }
        return new AppModules(
                names, lazyNames, imports.toString(), table.toString(), emitted.withWarnings(emitter.takeWarnings()));
    }

    private static boolean isUrl(String name) {
        return name.matches("(https?:|/).*");
    }

    /** Emits a script in the loader's directory, and appends the statement that imports it to {@code imports}. */
    private static Emitted emitBesideLoader(
            AssetTag tag,
            Emitter emitter,
            String bindings,
            String name,
            byte[] script,
            List<Path> inputs,
            StringBuilder imports) {
        String path = emitter.name(tag, name, script);
        imports.append("import" + bindings + " from\"" + AppFiles.relativeUrl(path) + "\";\n");
        String preload = emitter.reference(
                "link", Emitter.attributes("rel", "modulepreload", "href", emitter.url(path)), tag, script);
        return new Emitted(preload, Map.of(path, Content.of(script)), inputs);
    }
}
