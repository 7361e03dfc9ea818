package dev.jyew.bundler;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.site.Site;
import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finished site, with the parts that it was assembled from.
 *
 * @param edits the outlines of the files whose skeletons or style rules have changed since the app was compiled
 * @param pageDigest changes when an open page has to be loaded again
 * @param styles the markup of each stylesheet that an open page can swap, in order
 * @param hashedFiles the assets whose names follow their content. A page from just before a rebuild may still ask for them.
 */
public record Bundle(
        Site site,
        Draft draft,
        @Nullable BuiltApp app,
        Map<Path, Outline> edits,
        String pageDigest,
        List<String> styles,
        Map<String, Content> hashedFiles) {
    /** Where a release's source map was written. */
    public Optional<Path> releaseMap() {
        return Optional.ofNullable(app).map(built -> built.files().releaseMap());
    }

    /** The warnings about the page, its assets and its app, also those from the builds that it has reused parts of. */
    public List<Diagnostic> warnings() {
        List<Diagnostic> all = new ArrayList<>(draft.pageWarnings());
        draft.assets().values().forEach(asset -> all.addAll(asset.warnings()));
        if (app != null) {
            all.addAll(app.compiled().warnings());
            all.addAll(app.modules().emitted().warnings());
        }
        return all;
    }

    public BuildConfig config() {
        return draft.config();
    }
}
