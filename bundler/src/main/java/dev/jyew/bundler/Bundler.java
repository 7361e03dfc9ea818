package dev.jyew.bundler;

import dev.jyew.bundler.asset.Emitter;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.site.Compression;
import dev.jyew.bundler.site.Dist;
import dev.jyew.bundler.tools.Tools;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.compiler.AppCompiler;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Target;
import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds a project's site, once or again and again. Any thread may call {@link #restyle}, also during a build. The other
 * methods belong to one thread.
 */
public final class Bundler implements AutoCloseable {
    private final Workspace workspace;
    private final boolean hotReload;
    private final Tools tools;
    private final AppBuilder apps = new AppBuilder();
    private final BuildHooks hooks = new BuildHooks();
    private long readingStartedAt;
    private BuildTimes times = new BuildTimes(System::nanoTime);

    /** With {@code hotReload}, development builds support replacing the app in an open page. */
    public Bundler(Workspace workspace, boolean hotReload) {
        this.workspace = workspace;
        this.hotReload = hotReload;
        tools = new Tools(workspace);
    }

    private boolean isHot(BuildConfig config) {
        return hotReload && !config.release();
    }

    private Options options(BuildConfig config) {
        // A hot build needs only one target, and skips prerendering, since a prerendered page would show old code.
        return isHot(config)
                ? new Options(
                        Mode.HOT,
                        config.target() == Target.BOTH ? Target.WASM : config.target(),
                        false,
                        config.locale())
                : new Options(
                        config.release() ? Mode.RELEASE : Mode.DEBUG,
                        config.target(),
                        !config.prerender().isEmpty(),
                        config.locale());
    }

    private Emitter emitter(BuildConfig config) {
        return new Emitter(config, tools, workspace);
    }

    /** Builds everything, with hooks. */
    public BuildResult build(BuildConfig config) {
        times = new BuildTimes(System::nanoTime);
        return recordingInputs(inputs -> config.hooks().isEmpty()
                ? buildAll(config, inputs)
                : times.measure(BuildTimes.Step.HOOKS, () -> hooks.around(config, () -> buildAll(config, inputs))));
    }

    /** Builds again after changes to Java sources alone. */
    public BuildResult recompile(Bundle previous) {
        if (!previous.config().hooks().isEmpty()) {
            return build(previous.config());
        }
        times = new BuildTimes(System::nanoTime);
        return recordingInputs(inputs -> times.measure(BuildTimes.Step.ASSETS, () -> {
            Draft draft = previous.draft()
                    .withFreshStyles((asset, emitted) -> asset.readsSources(), emitter(previous.config()));
            draft.addInputsTo(inputs);
            return finish(draft, previous.app(), inputs);
        }));
    }

    /**
     * Whether {@link #restyle} can update this site. It cannot if the project has build hooks, since a hook may read or
     * write any file.
     */
    public boolean canRestyle(Bundle bundle) {
        return isHot(bundle.config()) && bundle.config().hooks().isEmpty();
    }

    /**
     * Rebuilds the stylesheets that depend on the changed files, and takes the app's style rules from {@code edits}. No
     * Java is compiled.
     */
    public BuildResult restyle(Bundle previous, Collection<Path> changed, Map<Path, Outline> edits) {
        return recordingInputs(inputs -> {
            Emitter emitter = emitter(previous.config());
            Draft draft = previous.draft()
                    .withFreshStyles((asset, emitted) -> !Collections.disjoint(emitted.inputs(), changed), emitter);
            draft.addInputsTo(inputs);
            return new SiteAssembler(draft, emitter, true).assemble(previous.app(), edits);
        });
    }

    /** Builds everything and replaces dist, or throws a {@link Failure} and leaves it as it was. */
    public Bundle buildToDist(BuildConfig config) {
        Dist.checked(config, List.of()).repair();
        BuildResult result = build(config);
        Bundle bundle = result.orThrow();
        writeDist(bundle, result.inputs());
        return bundle;
    }

    /** Replaces dist with the site, or throws a {@link Failure} and leaves it as it was. */
    public void writeDist(Bundle bundle, Inputs inputs) {
        BuildConfig config = bundle.config();
        if (config.precompress() && !Compression.hasBrotli()) {
            workspace.warn(Diagnostic.warning(
                    "Brotli is not available on this machine, so only .gz files are written.", null, null));
        }
        try {
            Dist.checked(config, inputs.all())
                    .replace(
                            config.precompress()
                                    ? Compression.addTo(bundle.site(), config.nonce() != null)
                                    : bundle.site());
        } catch (IOException error) {
            throw Failure.couldNot("compress the site", error);
        }
    }

    /** Builds without running hooks or writing dist, and checks that dist could be written. */
    public Bundle check(BuildConfig config) {
        Inputs.Builder inputs = new Inputs.Builder();
        Bundle bundle = buildAll(config, inputs);
        Dist.checked(config, inputs.build().all());
        return bundle;
    }

    /** The compiler of the last build, if that had an app. */
    public Optional<AppCompiler> compiler() {
        return apps.compiler();
    }

    /** Where the time of the last build went. */
    public BuildTimes times() {
        return times;
    }

    /** Drops what the compiler keeps between builds, which cannot be trusted once it has crashed. */
    public void resetCompiler() {
        apps.close();
    }

    /** When the last build began to read its inputs, after any {@code pre_build} hooks, by the clock that dates files. */
    public long readingStartedAt() {
        return readingStartedAt;
    }

    private Bundle buildAll(BuildConfig config, Inputs.Builder inputs) {
        readingStartedAt = System.currentTimeMillis();
        return times.measure(BuildTimes.Step.ASSETS, () -> finish(Draft.of(emitter(config), inputs), null, inputs));
    }

    private Bundle finish(Draft draft, @Nullable BuiltApp previous, Inputs.Builder inputs) {
        BuildConfig config = draft.config();
        Emitter emitter = emitter(config);
        BuiltApp app =
                draft.app() == null ? null : apps.build(draft.app(), options(config), emitter, previous, inputs, times);
        return new SiteAssembler(draft, emitter, isHot(config)).assemble(app, Map.of());
    }

    private static BuildResult recordingInputs(Function<Inputs.Builder, Bundle> build) {
        Inputs.Builder inputs = new Inputs.Builder();
        try {
            Bundle bundle = build.apply(inputs);
            return new BuildResult.Passed(bundle, inputs.build());
        } catch (Failure failure) {
            // A tool that fails does not list the files that it read, so count those that its errors point at as
            // inputs.
            failure.diagnostics().stream()
                    .map(Diagnostic::span)
                    .filter(Objects::nonNull)
                    .forEach(span -> inputs.settings.add(span.file()));
            return new BuildResult.Failed(failure, inputs.build());
        }
    }

    @Override
    public void close() {
        try (hooks;
                tools) {
            apps.close();
        }
    }
}
