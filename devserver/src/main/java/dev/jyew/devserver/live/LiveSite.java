package dev.jyew.devserver.live;

import com.google.gson.Gson;
import dev.jyew.bundler.BuiltApp;
import dev.jyew.bundler.Bundle;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.site.Content;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Publishes sites to the web server and to open pages. One thread publishes, and any may read. */
public final class LiveSite {
    private static final int KEPT_BUILDS = 20;
    private static final int KEPT_APPS = 3;
    static final Gson JSON = new Gson();

    private final CompletableFuture<Boolean> firstBuild = new CompletableFuture<>();
    private final BuildStatus status;
    private volatile Consumer<String> listener = state -> {};
    private volatile Snapshot snapshot;

    private List<Map<String, Content>> recentFiles = List.of();
    private List<BuiltApp> recentApps = List.of();
    private @Nullable ModuleSeries series;
    private @Nullable PageState state;

    public LiveSite(BuildConfig config) {
        snapshot = new Snapshot(null, config, "", null, List.of(), List.of());
        status = new BuildStatus(config.projectDirectory());
    }

    public BuildStatus status() {
        return status;
    }

    /** The listener gets each new state, as JSON. */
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

    /** Serves the site, and has pages show the errors. Returns whether open pages have anything to do. */
    public boolean publish(@Nullable Bundle site, List<Diagnostic> errors) {
        BuildConfig config = site == null ? snapshot.config() : site.config();
        PageState.Module module = null;
        if (site != null) {
            recentFiles = withNewest(site.hashedFiles(), recentFiles, Map::keySet, KEPT_BUILDS);
        }
        if (site != null && site.app() != null) {
            recentApps = withNewest(site.app(), recentApps, BuiltApp::compiled, KEPT_APPS);
            series = ModuleSeries.of(series, site.app(), site.edits());
            module = series.describe(site.app(), site.edits());
        }
        PageState previous = state;
        state = new PageState(site, module, errors.isEmpty() ? null : Problem.allOf(errors, config.projectDirectory()));
        List<BuiltApp> apps = Stream.concat(
                        recentApps.stream(), Stream.ofNullable(series).map(ModuleSeries::first))
                .toList();
        String json = JSON.toJson(state);
        boolean differs = !json.equals(snapshot.state());
        String errorText = errors.isEmpty() ? null : new Failure(errors).render(config.projectDirectory());
        snapshot = new Snapshot(site == null ? null : site.site(), config, json, errorText, recentFiles, apps);
        if (differs) {
            listener.accept(json);
        }
        status.setWarnings(BuildStatus.Part.APP, site == null ? List.of() : site.warnings());
        return previous == null || !previous.forOpenPages().equals(state.forOpenPages());
    }

    /** Puts {@code newest} first, in place of any older entry with its identity, and keeps at most {@code limit}. */
    private static <T> List<T> withNewest(T newest, List<T> older, Function<T, Object> identity, int limit) {
        Object own = identity.apply(newest);
        return Stream.concat(
                        Stream.of(newest),
                        older.stream().filter(each -> !identity.apply(each).equals(own)))
                .limit(limit)
                .toList();
    }
}
