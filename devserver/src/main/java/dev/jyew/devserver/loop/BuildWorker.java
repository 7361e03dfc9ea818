package dev.jyew.devserver.loop;

import dev.jyew.bundler.BuildResult;
import dev.jyew.bundler.Bundle;
import dev.jyew.bundler.Bundler;
import dev.jyew.bundler.Inputs;
import dev.jyew.compiler.AppCompiler;
import dev.jyew.compiler.CompiledApp;
import dev.jyew.compiler.model.Origin;
import dev.jyew.devserver.log.Log;
import dev.jyew.devserver.watch.ProjectConfig;
import dev.jyew.devserver.watch.Watcher;
import dev.jyew.expander.javac.SourceFiles;
import dev.jyew.expander.report.Failure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds the site. Its methods run on one thread. */
final class BuildWorker {
    /** The log says where the time of a rebuild went if it took this long. */
    private static final long SLOW_MILLIS = 2000;

    private final Supplier<ProjectConfig> configs;
    private final Bundler bundler;
    private final Watcher watcher;
    private final FileVersions versions;
    private final Output output;
    private final Log log;

    private ProjectConfig config;
    private boolean settingsAreBroken;
    private Set<Path> lastInputs = Set.of();
    private @Nullable CompiledApp lastApp;

    /** When the last build ran, by the clock that dates files. */
    private long lastStart;

    private long lastEnd;

    BuildWorker(
            ProjectConfig first,
            Supplier<ProjectConfig> configs,
            Bundler bundler,
            Watcher watcher,
            FileVersions versions,
            Output output,
            Log log) {
        config = first;
        this.configs = configs;
        this.bundler = bundler;
        this.watcher = watcher;
        this.versions = versions;
        this.output = output;
        this.log = log;
    }

    LoopEvent build(LoopAction.StartBuild action) {
        Task task = action.task();
        // Files are compared now, when no hook runs, so that one which rewrites a file is never caught halfway.
        Set<Path> changed =
                task.files().stream().filter(this::needsBuild).collect(Collectors.toCollection(LinkedHashSet::new));
        if (task.kind() == Task.Kind.FIRST_BUILD) {
            log.progress("Building " + config.build().projectDirectory().getFileName());
        } else if (changed.isEmpty()) {
            return new LoopEvent.BuildSkipped();
        } else if (task.kind() == Task.Kind.REBUILD) {
            log.rebuildStarts();
        }

        lastStart = System.currentTimeMillis();
        BuildResult result = attempt(changed, action.reusable());
        lastEnd = System.currentTimeMillis();
        if (result instanceof BuildResult.Passed passed && passed.bundle().app() != null) {
            CompiledApp app = passed.bundle().app().compiled();
            if (app != lastApp) {
                Origin origin = app.origin();
                if (origin.isSlow()) {
                    log.info(origin.description());
                } else {
                    log.detail(origin.description());
                }
            }
            // The compiler also reads a file whose save has not been reported yet.
            changed.addAll(lastApp == null ? Set.of() : app.filesChangedSince(lastApp));
            lastApp = app;
        }
        if (task.kind() == Task.Kind.REBUILD
                && !settingsAreBroken
                && bundler.times().totalMillis() >= SLOW_MILLIS) {
            log.info("This build was slow: " + bundler.times().summary());
        }
        // After a failure any file starts a build, even an editor's temporary one, so prefer to name the inputs.
        List<Path> read = changed.stream().filter(result.inputs()::contains).toList();
        return new LoopEvent.BuildEnded(result, read.isEmpty() ? changed : new LinkedHashSet<>(read));
    }

    private boolean needsBuild(Path file) {
        boolean wasKnown = versions.knows(file);
        boolean differs = versions.update(file);
        if (config.build().hooks().isEmpty()) {
            // The last build may have read a version in between. The compiler compares Java sources itself.
            return differs || wasWrittenInBuild(file, lastEnd) || SourceFiles.isSource(file);
        }
        // Ignore what a hook wrote to the build output. Its content, or the names of its temporary files, may differ
        // each time, and then each build would start another.
        boolean isHookOutput = Files.exists(file) ? wasWrittenInBuild(file, bundler.readingStartedAt()) : !wasKnown;
        return differs && !(isHookOutput && config.isInBuildOutput(file));
    }

    /** Whether the file was last written between the start of the latest build and {@code until}. */
    private boolean wasWrittenInBuild(Path file, long until) {
        long modified = file.toFile().lastModified();
        return lastStart <= modified && modified <= until;
    }

    private BuildResult attempt(Set<Path> changed, @Nullable Bundle reusable) {
        Inputs inputs = Inputs.NONE;
        try {
            if (settingsAreBroken || changed.contains(config.watch().settingsFile())) {
                readSettings();
            }
            BuildResult result = reusable == null ? bundler.build(config.build()) : bundler.recompile(reusable);
            inputs = result.inputs();
            watch(inputs.all());
            if (output == Output.DIST && result instanceof BuildResult.Passed passed) {
                bundler.writeDist(passed.bundle(), inputs);
            }
            return result.alsoReading(otherInputs());
        } catch (Failure failure) {
            return new BuildResult.Failed(failure, inputs);
        } catch (RuntimeException | Error bug) {
            bundler.resetCompiler();
            throw bug;
        }
    }

    private void watch(List<Path> inputs) {
        // The loop ignores saves to a file that is no input, so the recorded version of a new input may be stale.
        inputs.stream()
                .filter(input -> !lastInputs.isEmpty() && !lastInputs.contains(input))
                .forEach(versions::forgetBelow);
        lastInputs = Set.copyOf(inputs);
        long now = System.currentTimeMillis();
        watcher.add(inputs, file -> {
            if (wasWrittenInBuild(file, now)) {
                // It was saved during the build, before anything watched it.
                watcher.report(file);
            } else {
                versions.remember(file);
            }
        });
    }

    private void readSettings() {
        settingsAreBroken = true;
        ProjectConfig next = configs.get();
        if (!next.equals(config)) {
            watcher.configure(next);
            config = next;
            watchProject();
        }
        settingsAreBroken = false;
    }

    /** Watches what is known before any build. */
    void watchProject() {
        watcher.add(List.of(config.build().projectDirectory(), config.build().html()), versions::remember);
        watcher.add(config.watch().paths(), versions::remember);
    }

    private List<Path> otherInputs() {
        List<Path> paths = new ArrayList<>(config.watch().paths());
        // Unless the settings say what hooks read, it may be any file.
        if (paths.isEmpty() && !config.build().hooks().isEmpty()) {
            paths.add(config.build().projectDirectory());
        }
        paths.add(config.watch().settingsFile());
        return paths;
    }

    /** Has {@code thread} write the last build to disk, which would delay an edit on this one. */
    void saveModuleCache(Executor thread) {
        bundler.compiler()
                .flatMap(AppCompiler::takeUnsavedBuild)
                .ifPresent(save -> thread.execute(() -> {
                    save.run();
                    log.detail("The module is saved for the next run");
                }));
    }

    /** Goes on with the compiler's warm-up, and runs {@code preview} beside each step, until that is done or there is real work. */
    void warmUp(Runnable preview, BooleanSupplier stop) {
        boolean isHot = output == Output.HOT_PAGES && !config.build().release();
        try {
            while (isHot
                    && !stop.getAsBoolean()
                    && bundler.compiler()
                            .filter(compiler -> compiler.warmUp(stop))
                            .isPresent()) {
                preview.run();
            }
        } catch (RuntimeException stoppedOrFailed) {
            // If it is a bug, a real build meets it too, and reports it.
        }
    }
}
