package dev.jyew.devserver.live;

import dev.jyew.bundler.BuiltApp;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.site.Site;
import dev.jyew.compiler.CompiledApp;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One consistent view of what is served.
 *
 * @param site there is none until a build has passed
 * @param state the JSON for open pages, or empty before anything is published
 * @param earlierFiles files of the last builds, for a page that was fetched just before this one
 * @param apps those that open pages may be running
 */
public record Snapshot(
        @Nullable Site site,
        BuildConfig config,
        String state,
        @Nullable String errors,
        List<Map<String, Content>> earlierFiles,
        List<BuiltApp> apps) {
    public Optional<Content> find(String path) {
        // An open page may start a worker from its program at any time, so the files of known apps stay too.
        Stream<Map<String, Content>> ofApps =
                config.filehash() ? apps.stream().map(app -> app.files().files()) : Stream.empty();
        return Optional.ofNullable(site)
                .flatMap(files -> files.find(path))
                .or(() -> new Site(Stream.concat(earlierFiles.stream(), ofApps).toList()).find(path));
    }

    /** The app whose program has this URL, if it is still known. */
    public Optional<CompiledApp> app(String url) {
        return apps.stream()
                .filter(app -> app.files().wasmUrl().equals(url))
                .map(BuiltApp::compiled)
                .findFirst();
    }
}
