package dev.jyew.compiler;

import dev.jyew.compiler.cache.CacheFile;
import dev.jyew.compiler.cache.ClassCache;
import dev.jyew.compiler.cache.ModuleCache;
import dev.jyew.compiler.explain.DifferenceWarnings;
import dev.jyew.compiler.explain.SizeReport;
import dev.jyew.compiler.hot.AppSchema;
import dev.jyew.compiler.live.CommonCode;
import dev.jyew.compiler.loader.Loader;
import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Target;
import dev.jyew.expander.Project;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Digest;
import dev.jyew.expander.system.Jdk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles one app repeatedly, keeping its caches between builds. Each result behaves as a clean build's would. */
public final class AppCompiler implements AutoCloseable {
    /** After about this many edits, the JIT has compiled what an edit runs. */
    private static final int WARM_UP_ROUNDS = 20;

    private final Options options;
    private final String projectStamp;
    private final CacheFile savedClasses;
    private final CacheFile savedModule;
    private final JavaBuild java;
    private final ProgramBuilder builder;
    private final @Nullable ProgramBuilder fallbackBuilder;
    private final DifferenceWarnings warnings = new DifferenceWarnings();
    private final AppSchema.Reader schemas = new AppSchema.Reader();
    private @Nullable AppClasses lastClasses;
    private @Nullable CompiledApp last;
    private @Nullable String lastMainClass;
    private @Nullable String loader;
    private @Nullable Runnable pendingSave;
    private int warmUpRound;

    /** In hot mode, the last build is cached in {@code workDirectory} for the next run of jyew. */
    public AppCompiler(Project project, Options options, Path workDirectory) {
        this.options = options;
        projectStamp = stamp(project);
        savedClasses = CacheFile.of(workDirectory.resolve("classes.bin"), projectStamp, options);
        savedModule = new CacheFile(workDirectory.resolve("module.bin"), savedClasses.key());
        java = new JavaBuild(project.sourceRoots(), project.classPath(), project.compiler(), isHot());
        if (isHot()) {
            java.startFrom(new ClassCache(savedClasses).read());
        }
        builder = new ProgramBuilder(project.classPath(), options);
        fallbackBuilder = options.target() == Target.BOTH
                ? new ProgramBuilder(project.classPath(), options.withTarget(Target.JS))
                : null;
    }

    private boolean isHot() {
        return options.mode() == Mode.HOT;
    }

    /**
     * Returns a fingerprint of the project's paths and of every file on its class path. When it changes, a new compiler
     * is needed.
     */
    private static String stamp(Project project) {
        StringBuilder stamp = new StringBuilder(project.toString());
        for (Path entry : project.classPath()) {
            try (Stream<Path> files = Files.exists(entry) ? Files.walk(entry) : Stream.empty()) {
                files.sorted()
                        .map(Path::toFile)
                        .filter(File::isFile)
                        .forEach(
                                file -> stamp.append(file).append(file.length()).append(file.lastModified()));
            } catch (IOException error) {
                throw Failure.couldNot("read " + entry, error);
            }
        }
        return Digest.of(stamp.toString());
    }

    /** Whether this compiler can go on serving the project, or a new one is needed. */
    public boolean serves(Project project, Options wanted) {
        return wanted.equals(options) && projectStamp.equals(stamp(project));
    }

    /** Builds the app from the sources as they are now, or throws a {@link Failure}. */
    public CompiledApp compile(@Nullable String mainClass) {
        return Jdk.withDeepStack(() -> build(mainClass));
    }

    /** Where the bytes of the last module are. Empty for JavaScript and for hot builds. */
    public Optional<SizeReport> sizes() {
        return builder.whole.sizes();
    }

    /** Returns the task that writes the last build to disk, unless that is there already. Any thread may run it. */
    public Optional<Runnable> takeUnsavedBuild() {
        Optional<Runnable> unsaved = Optional.ofNullable(pendingSave);
        pendingSave = null;
        return unsaved;
    }

    /**
     * Does one step of idle work that speeds up later edits: it compiles common library code, or rebuilds and drops the result
     * so that the JIT compiles jyew. Returns false once there is nothing left to do.
     */
    public boolean warmUp(BooleanSupplier stop) {
        AppClasses app = lastClasses;
        return app != null
                && warmUpRound < WARM_UP_ROUNDS
                && Jdk.withDeepStack(() -> {
                    builder.warmUp(app, java.warmUpJit(), stop);
                    // The first round lasts until all the common code is compiled.
                    if (warmUpRound > 0 || builder.compileAhead(CommonCode.MANY_APPS, stop)) {
                        warmUpRound++;
                    }
                    return true;
                });
    }

    private CompiledApp build(@Nullable String mainClass) {
        if (!builder.whole.hasClass(FrameworkNames.MARKUP)) {
            throw new Failure(
                    "The project does not depend on jyew's framework.",
                    "Add the dependency dev.jyew:jyew-framework to its build file.");
        }
        Map<Path, JavaBuild.Unit> units = last == null ? java.update(this::whilePreloading) : java.update();
        if (last == null
                || lastClasses == null
                || !units.equals(lastClasses.units())
                || !Objects.equals(mainClass, lastMainClass)) {
            AppClasses app = AppClasses.of(units, mainClass, isHot());
            last = link(app);
            lastClasses = app;
            lastMainClass = mainClass;
        }
        return last;
    }

    /** Runs javac while another thread starts on the framework. This pays off on the first, slow, run of javac. */
    private void whilePreloading(Runnable javac) {
        AtomicBoolean compiled = new AtomicBoolean();
        CompletableFuture<Boolean> preloading = CompletableFuture.supplyAsync(() -> Jdk.withDeepStack(() -> {
            builder.preload(compiled::get);
            return true;
        }));
        try {
            javac.run();
        } finally {
            compiled.set(true);
            preloading.join();
        }
    }

    private CompiledApp link(AppClasses app) {
        Optional<LinkedProgram> cached = last == null && isHot()
                ? ModuleCache.of(savedModule, app.classes()).read()
                : Optional.empty();
        LinkedProgram module = cached.orElseGet(() -> builder.link(app));
        if (isHot() && cached.isEmpty()) {
            pendingSave = () -> {
                new ClassCache(savedClasses).write(app.units().values());
                ModuleCache.of(savedModule, app.classes()).write(module);
            };
        }
        LinkedProgram fallback = fallbackBuilder == null ? null : fallbackBuilder.link(app);
        if (loader == null || !isHot()) {
            Set<String> hostFunctions = new HashSet<>(module.hostFunctions());
            hostFunctions.addAll(fallback == null ? Set.of() : fallback.hostFunctions());
            loader = Loader.script(hostFunctions, options);
        }
        List<Diagnostic> all = new ArrayList<>(java.warnings());
        all.addAll(warnings.find(app.classes(), module.reach(), app.sources()::get));
        java.generatedResources().keySet().stream()
                .filter(name -> name.startsWith("META-INF/services/"))
                .forEach(name -> all.add(Diagnostic.warning(
                        "An annotation processor wrote " + name + ", which the page's ServiceLoader does not read.",
                        null,
                        "If the page needs those services, list them in that file under src/main/resources.")));
        return new CompiledApp(module, fallback, loader, app, projectStamp, options, all, schemas);
    }

    @Override
    public void close() {
        java.close();
        builder.close();
        Optional.ofNullable(fallbackBuilder).ifPresent(ProgramBuilder::close);
    }
}
