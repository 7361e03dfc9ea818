package dev.jyew.devserver.watch;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import dev.jyew.bundler.Bundle;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.site.Site;
import dev.jyew.compiler.CompiledApp;
import dev.jyew.expander.expand.Outline;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The site as it is now, and the state that open pages must reach. Pages are sent the state, not events, so one that
 * connects late or misses a message still ends up right.
 */
public final class LiveSite {
    private static final int KEPT_BUILDS = 20;
    private static final int KEPT_APPS = 3;

    /**
     * What the client in a page reads.
     *
     * @param page changes when the page must load again
     * @param shape changes when the module must be swapped
     * @param skeletons those edited since the first module of this shape
     */
    private record State(
            String type,
            String page,
            List<String> styles,
            @Nullable String shape,
            @Nullable String wasm,
            Map<String, String> skeletons,
            Map<String, String> fieldTypes,
            @Nullable String errors) {}

    /** One consistent view: the files, and the state that goes with them. */
    public record Snapshot(
            @Nullable Site site,
            BuildConfig config,
            String state,
            @Nullable String errors) {}

    private record KnownApp(String wasmUrl, CompiledApp app) {}

    private final String server = UUID.randomUUID().toString();
    private final CompletableFuture<Boolean> firstBuild = new CompletableFuture<>();
    private final Deque<Map<String, Content>> earlierFiles = new ArrayDeque<>();
    private final Deque<KnownApp> recentApps = new ArrayDeque<>();
    private final Set<Path> editedFiles = new HashSet<>();
    private volatile Consumer<String> listener = state -> {};
    private volatile Snapshot snapshot;
    private @Nullable Bundle bundle;
    private @Nullable KnownApp firstOfShape;
    /** A page keeps its module for as long as the shape stays, and may start a worker from it at any time. */
    private Map<String, Content> filesOfShape = Map.of();

    private Map<Path, Outline> edits = Map.of();
    private Map<String, String> fieldTypes = Map.of();
    private int reloads;

    public LiveSite(BuildConfig config) {
        snapshot = new Snapshot(null, config, "", null);
    }

    public void onChange(Consumer<String> newListener) {
        listener = newListener;
    }

    /** Completes when the first build has ended, with whether it passed. */
    public CompletableFuture<Boolean> firstBuild() {
        return firstBuild;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    synchronized @Nullable Bundle bundle() {
        return bundle;
    }

    synchronized Map<Path, Outline> edits() {
        return edits;
    }

    /** A file with a hashed name from one of the last builds, for a page that was fetched just before this one. */
    public synchronized Optional<Content> earlier(String path) {
        return Stream.concat(earlierFiles.stream(), Stream.of(filesOfShape))
                .map(files -> files.get(path))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The app that a page runs, if it is still known. */
    public synchronized Optional<CompiledApp> app(String wasmUrl) {
        return Stream.concat(recentApps.stream(), Stream.ofNullable(firstOfShape))
                .filter(known -> known.wasmUrl().equals(wasmUrl))
                .map(KnownApp::app)
                .findFirst();
    }

    /** Serves the bundle, with edits that its app has not compiled yet. Returns whether pages have anything to do. */
    synchronized boolean show(
            Bundle next, Map<Path, Outline> newEdits, BuildConfig config, boolean reload, @Nullable String errors) {
        if (bundle != null && !bundle.named().keySet().equals(next.named().keySet())) {
            earlierFiles.push(bundle.named());
            trim(earlierFiles, KEPT_BUILDS);
        }
        CompiledApp app = next.app();
        if (app != null && (bundle == null || bundle.app() != app)) {
            remember(new KnownApp(requireNonNull(next.wasmUrl()), app), next.named());
        }
        bundle = next;
        edits = newEdits;
        editedFiles.addAll(edits.keySet());
        reloads += reload ? 1 : 0;
        return publish(config, errors);
    }

    private void remember(KnownApp known, Map<String, Content> files) {
        recentApps.push(known);
        trim(recentApps, KEPT_APPS);
        if (firstOfShape == null
                || !firstOfShape.app().shape().equals(known.app().shape())) {
            firstOfShape = known;
            filesOfShape = files;
            fieldTypes = known.app().fieldTypes();
            editedFiles.clear();
        }
        Map<Path, Outline> first = firstOfShape.app().outlines();
        known.app().outlines().forEach((file, outline) -> {
            if (!outline.equals(first.get(file))) {
                editedFiles.add(file);
            }
        });
    }

    private static void trim(Deque<?> newestFirst, int size) {
        while (newestFirst.size() > size) {
            newestFirst.removeLast();
        }
    }

    synchronized void fail(String errors) {
        publish(snapshot.config(), errors);
    }

    private boolean publish(BuildConfig config, @Nullable String errors) {
        CompiledApp app = bundle == null ? null : bundle.app();
        Map<String, String> skeletons = new TreeMap<>();
        if (app != null) {
            Map<Path, Outline> outlines = app.outlines();
            outlines.putAll(edits);
            editedFiles.stream()
                    .map(outlines::get)
                    .filter(Objects::nonNull)
                    .forEach(outline -> skeletons.putAll(outline.skeletons()));
        }
        String state = new Gson()
                .toJson(new State(
                        "state",
                        server + reloads + (bundle == null ? "" : bundle.page()),
                        bundle == null ? List.of() : bundle.styles(),
                        app == null ? null : app.shape(),
                        bundle == null ? null : bundle.wasmUrl(),
                        skeletons,
                        fieldTypes,
                        errors));
        boolean changed = !state.equals(snapshot.state());
        snapshot = new Snapshot(bundle == null ? null : bundle.site(), config, state, errors);
        if (changed) {
            listener.accept(state);
        }
        return changed;
    }
}
