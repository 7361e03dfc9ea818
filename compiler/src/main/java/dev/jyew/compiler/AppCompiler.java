package dev.jyew.compiler;

import dev.jyew.compiler.explain.DifferenceWarnings;
import dev.jyew.compiler.explain.SizeReport;
import dev.jyew.compiler.hot.ModuleCache;
import dev.jyew.compiler.loader.Loader;
import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Origin;
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.teavm.EntryPoint;
import dev.jyew.compiler.teavm.TeaVmBuild;
import dev.jyew.expander.Project;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.javac.MainMethod;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Digest;
import dev.jyew.expander.system.Jdk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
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
    /**
     * Warm up with a whole build only for modules below this size: TeaVM cannot be interrupted while it writes, and would delay a
     * real save.
     */
    private static final int MAX_WARM_UP_BYTES = 1 << 20;

    private final Options options;
    private final Path savedBuild;
    private final String libraries;
    private final JavaBuild java;
    private final TeaVmBuild wasm;
    private final DifferenceWarnings warnings = new DifferenceWarnings();
    private final @Nullable TeaVmBuild fallback;
    private Map<Path, JavaBuild.Unit> lastUnits = Map.of();
    private @Nullable CompiledApp last;
    private @Nullable String lastChoice;
    private @Nullable String loader;
    private @Nullable Runnable saving;

    /** In hot mode, the last module is cached in {@code workDirectory} for the next run of jyew. */
    public AppCompiler(Project project, Options options, Path workDirectory) {
        this.options = options;
        savedBuild = workDirectory.resolve("module.bin");
        libraries = stamp(project);
        java = new JavaBuild(project.sourceRoots(), project.classPath(), isHot());
        wasm = new TeaVmBuild(project.classPath(), options);
        fallback = options.target() == Target.BOTH
                ? new TeaVmBuild(project.classPath(), options.withTarget(Target.JS))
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
        return wanted.equals(options) && libraries.equals(stamp(project));
    }

    /** Builds the app from the sources as they are now, or throws a {@link Failure}. */
    public CompiledApp compile(@Nullable String mainClass) {
        return Jdk.withDeepStack(() -> build(mainClass));
    }

    public Optional<SizeReport> sizes() {
        return wasm.sizes();
    }

    /**
     * Writes the last module to disk for the next run, and returns whether there was an unsaved one. This is slow, so
     * call it when idle.
     */
    public boolean saveModuleCache() {
        Runnable unsaved = saving;
        saving = null;
        Optional.ofNullable(unsaved).ifPresent(Runnable::run);
        return unsaved != null;
    }

    /** Rebuilds and drops the result, so that the first real rebuild finds full caches and code that the JIT has compiled. */
    public void warmUpJit(BooleanSupplier stop) {
        CompiledApp known = last;
        if (known != null) {
            Jdk.withDeepStack(() -> {
                java.warmUpJit();
                boolean wholeBuildHelps = !wasm.warmUpPatcher() || known.program().length < MAX_WARM_UP_BYTES;
                return wholeBuildHelps && !stop.getAsBoolean()
                        ? new Linking(lastUnits, known.mainClass()).whole(wasm, stop)
                        : known;
            });
        }
    }

    private CompiledApp build(@Nullable String mainClass) {
        if (!wasm.hasClass(FrameworkNames.MARKUP)) {
            throw new Failure(
                    "The project does not depend on jyew's framework.",
                    "Add the dependency dev.jyew:jyew-framework to pom.xml.");
        }
        Map<Path, JavaBuild.Unit> units =
                last == null && !(isHot() && Files.exists(savedBuild)) ? updateWhilePreloading() : java.update();
        if (last == null || !units.equals(lastUnits) || !Objects.equals(mainClass, lastChoice)) {
            last = link(new Linking(units, mainClass));
            lastUnits = units;
            lastChoice = mainClass;
        }
        return last;
    }

    /** Runs javac while another thread preloads TeaVM's class cache. This pays off on the first, slow, run of javac. */
    private Map<Path, JavaBuild.Unit> updateWhilePreloading() {
        AtomicBoolean compiled = new AtomicBoolean();
        CompletableFuture<Void> preloading = CompletableFuture.runAsync(() -> wasm.preload(compiled::get));
        try {
            return java.update();
        } finally {
            compiled.set(true);
            preloading.join();
        }
    }

    private CompiledApp link(Linking linking) {
        LinkedProgram module = (last == null && isHot() ? linking.saved().read() : wasm.patch(linking.classes))
                .orElseGet(() -> linking.whole(wasm, () -> false));
        saving = isHot() && module.origin() != Origin.CACHE
                ? () -> linking.saved().write(module)
                : null;
        LinkedProgram script = fallback == null ? null : linking.whole(fallback, () -> false);
        if (loader == null || !isHot()) {
            Set<String> hostFunctions = new HashSet<>(module.hostFunctions());
            hostFunctions.addAll(script == null ? Set.of() : script.hostFunctions());
            loader = Loader.script(hostFunctions, options);
        }
        return new CompiledApp(
                module,
                script,
                loader,
                linking.entry.main().className(),
                linking.units,
                libraries,
                options,
                warnings.find(linking.classes, module.reach(), CompiledApp.sourcesByClass(linking.units)::get));
    }

    /** One version of the app's classes, with the generated entry point, ready to be given to TeaVM. */
    private final class Linking {
        final Map<Path, JavaBuild.Unit> units;
        final Map<String, byte[]> classes = new HashMap<>();
        final EntryPoint entry;

        Linking(Map<Path, JavaBuild.Unit> units, @Nullable String mainClass) {
            this.units = units;
            units.values().forEach(unit -> classes.putAll(unit.classes()));
            entry = new EntryPoint(MainMethod.find(classes, mainClass), isHot());
            classes.put(entry.className(), entry.classFile());
        }

        ModuleCache saved() {
            return ModuleCache.of(savedBuild, libraries, options, classes);
        }

        LinkedProgram whole(TeaVmBuild with, BooleanSupplier stop) {
            return with.build(classes, entry.className(), CompiledApp.sourcesByClass(units)::get, stop);
        }
    }

    @Override
    public void close() {
        java.close();
        wasm.close();
        Optional.ofNullable(fallback).ifPresent(TeaVmBuild::close);
    }
}
