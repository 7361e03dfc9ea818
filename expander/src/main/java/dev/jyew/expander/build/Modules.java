package dev.jyew.expander.build;

import dev.jyew.expander.Project;
import dev.jyew.expander.build.ModuleDescription.Library;
import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.javac.Processors;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Modules that are compiled as one: the first, and those of the same build that it needs. */
public record Modules(List<ModuleDescription> all) {
    public Modules(ModuleDescription only) {
        this(List.of(only));
    }

    private <T> Stream<T> ofAll(Function<ModuleDescription, List<T>> part) {
        return all.stream().flatMap(module -> part.apply(module).stream()).distinct();
    }

    public List<FileSet> inputs() {
        return Stream.concat(
                        ofAll(ModuleDescription::inputs),
                        all.stream().flatMap(LombokConfig::filesOf).map(FileSet::of))
                .distinct()
                .toList();
    }

    public List<Diagnostic> warnings() {
        return ofAll(ModuleDescription::warnings)
                .map(text ->
                        Diagnostic.warning(text, null, "If the app needs that, depend on the jar of such a module."))
                .toList();
    }

    /** Of two versions of a library, the one that the first module has. */
    public List<Library> libraries() {
        Map<String, Library> byId = new LinkedHashMap<>();
        ofAll(ModuleDescription::libraries)
                .filter(library -> !library.file().isEmpty())
                .forEach(library -> byId.putIfAbsent(library.id(), library));
        return List.copyOf(byId.values());
    }

    /** The project, with no resources on its class path. That is enough to compile its Java. */
    public Project withoutResources() {
        return project(List.of(), "");
    }

    /** The project. Resources that are chosen by patterns or moved are copied to {@code resourceCopy}, which is kept up to date. */
    public Project project(Path resourceCopy, String fingerprint) {
        return project(
                ResourceCopy.classPathOf(ofAll(ModuleDescription::resources).toList(), resourceCopy), fingerprint);
    }

    private Project project(List<Path> resources, String fingerprint) {
        ModuleDescription first = all.get(0);
        Stream<Library> runtime = first.libraries().stream()
                .filter(library -> library.isRuntime() && !library.file().isEmpty());
        Stream<FileSet> inputs = Stream.concat(
                inputs().stream(), ofAll(ModuleDescription::resources).map(ModuleDescription.Resources::files));
        return new Project(
                ofAll(ModuleDescription::sources).map(FileSet::path).toList(),
                first.sources().stream().map(FileSet::path).toList(),
                classPath(resources, libraries().stream()),
                classPath(resources, runtime),
                compiler(),
                inputs.map(FileSet::path).distinct().toList(),
                fingerprint);
    }

    private static List<Path> classPath(List<Path> resources, Stream<Library> libraries) {
        return Stream.concat(resources.stream(), libraries.map(library -> Path.of(library.file())))
                .toList();
    }

    private CompilerSettings compiler() {
        List<ModuleDescription> processing = all.stream()
                .filter(module ->
                        !module.processors().isEmpty() || Processors.anyIn(paths(module.processorPath().stream())))
                .toList();
        boolean areAllNamed =
                processing.stream().noneMatch(module -> module.processors().isEmpty());
        return new CompilerSettings(
                ofAll(ModuleDescription::arguments).toList(),
                paths(processing.stream().flatMap(module -> module.processorPath().stream())),
                areAllNamed ? ofAll(ModuleDescription::processors).toList() : List.of(),
                all.stream()
                        .flatMap(module -> module.sources().stream()
                                .map(root ->
                                        new CompilerSettings.Root(root.path(), module.encoding(), root.patterns())))
                        .toList());
    }

    private static List<Path> paths(Stream<String> texts) {
        return texts.distinct().map(Path::of).toList();
    }
}
