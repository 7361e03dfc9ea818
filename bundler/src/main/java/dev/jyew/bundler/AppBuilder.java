package dev.jyew.bundler;

import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.asset.Emitter;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.page.AppLink;
import dev.jyew.bundler.page.AppModules;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.compiler.AppCompiler;
import dev.jyew.compiler.CompiledApp;
import dev.jyew.compiler.model.Options;
import dev.jyew.expander.Project;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.Jdk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compiles the app that a page links to, and keeps its compiler warm for the next time. One thread may use it. */
final class AppBuilder implements AutoCloseable {
    private @Nullable AppCompiler compiler;

    /**
     * Compiles the app and collects its files. Pass {@code previous} only if nothing but Java sources has changed since
     * it was built, so that its parts can be reused.
     */
    BuiltApp build(
            AppLink link,
            Options options,
            Emitter emitter,
            @Nullable BuiltApp previous,
            Inputs.Builder inputs,
            BuildTimes times) {
        BuildConfig config = emitter.config();
        Path module = link.module(config);
        inputs.settings.addAll(BuildFiles.possibleIn(module));
        inputs.assets.addAll(link.inputs(config));
        Jdk.require();
        Project project = times.measure(BuildTimes.Step.PROJECT, () -> read(module, emitter.workspace(), inputs));
        boolean isWarm = compiler != null && compiler.serves(project, options);
        if (!isWarm) {
            close();
            compiler = new AppCompiler(project, options, config.workDirectory());
        }
        CompiledApp app = times.measure(
                isWarm ? BuildTimes.Step.COMPILING : BuildTimes.Step.COMPILING_ALL,
                () -> requireNonNull(compiler)
                        .compile(link.mainClass() == null ? config.mainClass() : link.mainClass()));
        app.warnings().forEach(emitter.workspace()::warn);
        // Discard the recorded copies: CompiledApp keeps these warnings, and AppModules would store them a second time.
        emitter.takeWarnings();
        List<Diagnostic> unknown = app.unknownEnvNames(config.env().keySet());
        if (!unknown.isEmpty()) {
            throw new Failure(unknown);
        }
        try {
            AppModules modules = previous != null && previous.modules().areThoseOf(app)
                    ? previous.modules()
                    : AppModules.of(app, link.tag(), config, emitter);
            inputs.assets.addAll(modules.emitted().inputs());
            return previous != null && previous.compiled() == app
                    ? previous
                    : new BuiltApp(app, project, link, modules, link.emit(app, modules, emitter));
        } catch (IOException error) {
            throw Failure.couldNot("write the app's loader", error);
        }
    }

    private static Project read(Path module, Workspace workspace, Inputs.Builder inputs) {
        try {
            Project project = workspace.project(module);
            inputs.sourceRoots.addAll(project.sourceRoots());
            inputs.settings.addAll(project.inputs());
            return project;
        } catch (Failure unreadable) {
            inputs.settings.addAll(workspace.buildFiles(module));
            throw unreadable;
        }
    }

    /** The compiler of the last build, if that had an app. */
    Optional<AppCompiler> compiler() {
        return Optional.ofNullable(compiler);
    }

    @Override
    public void close() {
        compiler().ifPresent(AppCompiler::close);
        compiler = null;
    }
}
