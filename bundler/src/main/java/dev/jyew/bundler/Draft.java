package dev.jyew.bundler;

import dev.jyew.bundler.asset.Asset;
import dev.jyew.bundler.asset.AssetTag;
import dev.jyew.bundler.asset.Emitted;
import dev.jyew.bundler.asset.Emitter;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.page.AppLink;
import dev.jyew.bundler.page.SourcePage;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.Digest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A half-finished build: the page's assets have been processed, but its app has not been compiled yet.
 *
 * @param assetsDigest changes with the files of any asset that is not a stylesheet
 * @param pageWarnings those that are not about one asset
 */
public record Draft(
        BuildConfig config,
        SourcePage page,
        Map<Asset, Emitted> assets,
        @Nullable AppLink app,
        String assetsDigest,
        List<Diagnostic> pageWarnings) {
    static Draft of(Emitter emitter, Inputs.Builder inputs) {
        BuildConfig config = emitter.config();
        inputs.assets.add(config.html());
        SourcePage page = new SourcePage(emitter);
        Map<Asset, Emitted> assets = new LinkedHashMap<>();
        List<Diagnostic> errors = new ArrayList<>();
        Path module = page.tags().stream()
                .filter(AppLink::isApp)
                .findFirst()
                .map(AppLink::new)
                .orElseGet(() -> impliedLink(page, config))
                .module(config);
        AppLink app = null;
        List<Diagnostic> warnings = new ArrayList<>();
        for (AssetTag tag : page.tags()) {
            try {
                if (AppLink.isApp(tag)) {
                    app = onlyApp(app, tag, emitter.workspace());
                } else {
                    Asset asset = Asset.of(tag, module);
                    warnings.addAll(emitter.takeWarnings());
                    assets.put(asset, emit(asset, emitter));
                }
            } catch (Failure failure) {
                errors.addAll(failure.diagnostics());
                tag.namedPath().ifPresent(inputs.assets::add);
            }
        }
        addInputs(assets, inputs);
        if (!errors.isEmpty()) {
            throw new Failure(errors);
        }
        checkForClashes(assets, config);
        app = app == null ? impliedApp(page, emitter, inputs) : app;
        warnings.addAll(emitter.takeWarnings());
        return new Draft(
                config,
                page,
                assets,
                app == null || app.tag().has("data-trunk-skip") ? null : app,
                digest(assets),
                warnings);
    }

    private static AppLink onlyApp(@Nullable AppLink earlier, AssetTag tag, Workspace workspace) {
        AppLink app = new AppLink(tag);
        app.check().forEach(workspace::warn);
        if (earlier != null) {
            throw tag.failure("This is the page's second app.", "Keep one link. Its `main` may mount several apps.");
        }
        return app;
    }

    private static AppLink impliedLink(SourcePage page, BuildConfig config) {
        return new AppLink(new AssetTag("java", Map.of(), config.sourceDirectory(), page.start()));
    }

    /** Finds the app for a page that does not link to one. It is the project's module, if there is a build file. */
    private static @Nullable AppLink impliedApp(SourcePage page, Emitter emitter, Inputs.Builder inputs) {
        BuildConfig config = emitter.config();
        AppLink app = impliedLink(page, config);
        inputs.settings.addAll(BuildFiles.possibleIn(app.module(config)));
        if (BuildFiles.in(app.module(config)).isPresent()) {
            return app;
        }
        emitter.workspace()
                .warn(Diagnostic.warning(
                        "There is no pom.xml or build.gradle(.kts) in " + config.projectDirectory()
                                + ", so the site has no app.",
                        null,
                        null));
        return null;
    }

    private static Emitted emit(Asset asset, Emitter emitter) {
        try {
            return asset.emit(emitter).withWarnings(emitter.takeWarnings());
        } catch (IOException error) {
            throw asset.tag()
                    .failure(
                            String.valueOf(
                                    Failure.couldNot("read this asset", error).getMessage()),
                            "Check that the file can be read.");
        }
    }

    private static void checkForClashes(Map<Asset, Emitted> assets, BuildConfig config) {
        Map<String, Content> taken = new HashMap<>();
        assets.forEach((asset, emitted) -> emitted.files().forEach((path, content) -> {
            if (path.equals(config.htmlOutput())) {
                throw asset.tag().clashAt(path);
            }
            asset.tag().requireFree(taken, path, content);
            taken.put(path, content);
        }));
    }

    /** Throws if an asset has the path of one of the app's files, as a script called app.js does without {@code filehash}. */
    void checkForClashesWithApp(Map<String, Content> appFiles) {
        assets.forEach((asset, emitted) ->
                appFiles.forEach((path, content) -> asset.tag().requireFree(emitted.files(), path, content)));
    }

    private static String digest(Map<Asset, Emitted> assets) {
        StringBuilder versions = new StringBuilder();
        assets.forEach((asset, emitted) -> new TreeMap<>(asset.isStyle() ? Map.<String, Content>of() : emitted.files())
                .forEach((path, content) -> {
                    try {
                        versions.append(path).append(content.version());
                    } catch (IOException error) {
                        throw Failure.couldNot("read " + path, error);
                    }
                }));
        return Digest.of(versions.toString());
    }

    private static void addInputs(Map<Asset, Emitted> assets, Inputs.Builder inputs) {
        assets.forEach((asset, emitted) -> {
            (asset.isStyle() ? inputs.styles : inputs.assets).addAll(emitted.inputs());
            inputs.stylesReadSources |= asset.readsSources();
        });
    }

    /** The files that the stylesheets were made from. */
    public Set<Path> styleInputs() {
        Inputs.Builder inputs = new Inputs.Builder();
        addInputs(assets, inputs);
        return inputs.styles;
    }

    void addInputsTo(Inputs.Builder inputs) {
        inputs.assets.add(config.html());
        addInputs(assets, inputs);
    }

    /** Returns a copy of this draft in which the stylesheets that {@code chosen} accepts have been rebuilt. */
    Draft withFreshStyles(BiPredicate<Asset, Emitted> chosen, Emitter emitter) {
        Map<Asset, Emitted> next = new LinkedHashMap<>(assets);
        next.replaceAll(
                (asset, emitted) -> asset.isStyle() && chosen.test(asset, emitted) ? emit(asset, emitter) : emitted);
        return new Draft(config, page, next, app, assetsDigest, pageWarnings);
    }
}
