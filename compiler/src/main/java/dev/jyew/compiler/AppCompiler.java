package dev.jyew.compiler;

import dev.jyew.compiler.javac.JavaBuild;
import dev.jyew.compiler.report.Digest;
import dev.jyew.compiler.report.Failure;
import dev.jyew.compiler.wasm.EntryPoint;
import dev.jyew.compiler.wasm.Loader;
import dev.jyew.compiler.wasm.Mode;
import dev.jyew.compiler.wasm.WasmBuild;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles one app, again and again, staying warm. Each result behaves as a clean build's would. */
public final class AppCompiler implements AutoCloseable {
    private final Mode mode;
    private final String libraries;
    private final JavaBuild java;
    private final WasmBuild wasm;
    private Map<Path, JavaBuild.Unit> lastUnits = Map.of();
    private @Nullable CompiledApp last;
    private @Nullable String lastChoice;
    private @Nullable String loader;

    public AppCompiler(Project project, Mode mode) {
        this.mode = mode;
        libraries = stamp(project);
        java = new JavaBuild(project.sourceRoots(), project.classPath(), mode == Mode.HOT);
        wasm = new WasmBuild(project.classPath(), mode);
    }

    /** Changes when the project's paths, or any file on its class path, do. A compiler serves one such version. */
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
    public boolean serves(Project project) {
        return libraries.equals(stamp(project));
    }

    /** Builds the app from the sources as they are now, or throws a {@link Failure}. */
    public CompiledApp compile(@Nullable String mainClass) {
        return Jdk.withDeepStack(() -> build(mainClass));
    }

    /** Does the work of a rebuild for nothing, so that the JIT has seen it before the first real one. */
    public void warmUp(BooleanSupplier stop) {
        CompiledApp known = last;
        if (known != null) {
            Jdk.withDeepStack(() -> {
                java.rehearse();
                return link(lastUnits, known.mainClass(), stop);
            });
        }
    }

    private CompiledApp build(@Nullable String mainClass) {
        if (wasm.resource("dev/jyew/host.js") == null) {
            throw new Failure(
                    "The project does not depend on jyew's framework.",
                    "Add the dependency dev.jyew:jyew-framework to pom.xml.");
        }
        Map<Path, JavaBuild.Unit> units = java.update();
        if (last == null || !units.equals(lastUnits) || !Objects.equals(mainClass, lastChoice)) {
            last = link(units, mainClass, () -> false);
            lastUnits = units;
            lastChoice = mainClass;
        }
        return last;
    }

    private CompiledApp link(Map<Path, JavaBuild.Unit> units, @Nullable String mainClass, BooleanSupplier stop) {
        Map<String, byte[]> classes = new HashMap<>();
        units.values().forEach(unit -> classes.putAll(unit.classes()));
        EntryPoint entry = EntryPoint.find(classes, mainClass);
        classes.put(entry.className(), entry.classFile());
        WasmBuild.Result module = wasm.build(classes, entry.className(), CompiledApp.sourcesByClass(units)::get, stop);
        if (loader == null || mode != Mode.HOT) {
            loader = Loader.script(wasm, module.wasm(), mode);
        }
        return new CompiledApp(module, loader, entry.mainClass(), units, libraries);
    }

    @Override
    public void close() {
        java.close();
        wasm.close();
    }
}
