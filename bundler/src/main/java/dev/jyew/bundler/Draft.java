package dev.jyew.bundler;

import static java.util.Objects.requireNonNull;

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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page with its assets made, waiting for its app. */
public final class Draft {
    final SourcePage page;
    final Map<Asset, Emitted> assets;
    final @Nullable AppLink app;

    private Draft(SourcePage page, Map<Asset, Emitted> assets, @Nullable AppLink app) {
        this.page = page;
        this.assets = assets;
        this.app = app;
    }

    static Draft of(BuildConfig config, Emitter emitter, Workspace workspace) {
        SourcePage page = new SourcePage(config, emitter, workspace);
        Map<Asset, Emitted> assets = new LinkedHashMap<>();
        List<Diagnostic> errors = new ArrayList<>();
        AppLink app = null;
        for (AssetTag tag : page.tags()) {
            try {
                if (!AppLink.isApp(tag)) {
                    Asset asset = Asset.of(tag);
                    assets.put(asset, emit(asset, emitter));
                } else {
                    new AppLink(tag).check().forEach(workspace::warn);
                    if (app != null) {
                        throw tag.failure(
                                "This is the page's second app.", "Keep one link. Its `main` may mount several apps.");
                    }
                    app = new AppLink(tag);
                }
            } catch (Failure failure) {
                errors.addAll(failure.diagnostics());
            }
        }
        if (!errors.isEmpty()) {
            throw new Failure(errors);
        }
        if (app == null) {
            app = new AppLink(new AssetTag("java", Map.of(), config.sourceDirectory(), page.start()));
            if (!Files.exists(app.module(config).resolve("pom.xml"))) {
                workspace.warn(Diagnostic.warning(
                        "There is no pom.xml in " + config.projectDirectory() + ", so the site has no app.",
                        null,
                        null));
                app = null;
            }
        }
        Draft draft = new Draft(page, assets, app == null || app.tag().has("data-trunk-skip") ? null : app);
        draft.checkForClashes(config);
        return draft;
    }

    private static Emitted emit(Asset asset, Emitter emitter) {
        try {
            return asset.emit(emitter);
        } catch (IOException error) {
            throw asset.tag()
                    .failure(
                            String.valueOf(
                                    Failure.couldNot("read this asset", error).getMessage()),
                            "Check that the file can be read.");
        }
    }

    private void checkForClashes(BuildConfig config) {
        Map<String, Content> taken = new HashMap<>();
        assets.forEach((asset, emitted) -> emitted.files().forEach((path, content) -> {
            Content other = taken.put(path, content);
            try {
                if (path.equals(config.htmlOutput())
                        || (other != null && !other.digest().equals(content.digest()))) {
                    throw asset.tag()
                            .failure(
                                    "Two different files would both be " + path + " in the site.",
                                    "Rename one, or give it a data-target-path.");
                }
            } catch (IOException error) {
                throw Failure.couldNot("read " + path, error);
            }
        }));
    }

    /** The same, with some assets made again. */
    Draft remake(BiPredicate<Asset, Emitted> which, Emitter emitter) {
        Map<Asset, Emitted> next = new LinkedHashMap<>(assets);
        next.replaceAll((asset, emitted) -> which.test(asset, emitted) ? emit(asset, emitter) : emitted);
        return new Draft(page, next, app);
    }

    /** The files and directories that the assets were made from. */
    public List<Path> inputs() {
        return Stream.concat(
                        assets.values().stream().flatMap(emitted -> emitted.inputs().stream()),
                        Stream.ofNullable(app).flatMap(link -> link.initializer().stream()))
                .toList();
    }

    /** Whether the file goes into styles and nothing else, so that a page can take a change to it as it runs. */
    public boolean isOnlyStyle(Path file) {
        List<Asset> users = assets.keySet().stream()
                .filter(asset ->
                        requireNonNull(assets.get(asset)).inputs().stream().anyMatch(file::startsWith))
                .toList();
        return !users.isEmpty() && users.stream().allMatch(Asset::isStyle);
    }

    public boolean readsSources() {
        return assets.keySet().stream().anyMatch(Asset::readsSources);
    }
}
