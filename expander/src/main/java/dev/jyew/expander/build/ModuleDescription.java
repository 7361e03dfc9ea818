package dev.jyew.expander.build;

import dev.jyew.expander.framework.FrameworkVersion;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The main sources or the tests of one module, as a build tool would compile them. It travels as JSON, so paths are strings.
 *
 * @param arguments javac's arguments
 * @param processors the annotation processors that are named; if there is none, all on {@code processorPath} run
 * @param inputs the files that the build tool must be asked again about when they change
 * @param isVolatile whether the answer can also change by itself, as a snapshot or a generated source can
 * @param warnings what the build does that jyew cannot
 */
public record ModuleDescription(
        String directory,
        List<FileSet> sources,
        String encoding,
        List<Resources> resources,
        List<Library> libraries,
        List<String> arguments,
        List<String> processorPath,
        List<String> processors,
        List<FileSet> inputs,
        boolean isVolatile,
        List<String> warnings) {

    private static final String FRAMEWORK = FrameworkVersion.GROUP + ":" + FrameworkVersion.ARTIFACT;

    /** Files that are on the class path as they are, below {@code targetPath}. */
    public record Resources(FileSet files, String targetPath) {}

    /**
     * A direct or indirect dependency.
     *
     * @param id the group and the artifact, and the classifier if there is one, with colons between
     * @param file its jar or its classes; empty for a module that is compiled from source
     * @param isRuntime false if only the compiler gets it
     * @param module the directory of the module, if it is one of the same build, or else empty
     */
    public record Library(String id, String version, String file, boolean isRuntime, String module) {}

    /** A module that has no annotation processors and is in UTF-8. */
    public static ModuleDescription plain(
            String directory,
            List<FileSet> sources,
            List<Resources> resources,
            List<Library> libraries,
            List<String> arguments,
            List<FileSet> inputs) {
        return new ModuleDescription(
                directory, sources, "UTF-8", resources, libraries, arguments, List.of(), List.of(), inputs, false,
                List.of());
    }

    /** The version of the framework that the module has, if that is not the one which jyew carries. */
    public Optional<String> otherFramework() {
        return libraries.stream()
                .filter(library -> library.id.equals(FRAMEWORK) && !library.version.equals(FrameworkVersion.CARRIED))
                .map(Library::version)
                .findFirst();
    }

    /** {@code resolver} gives the jars for {@code group:artifact:version}. */
    public ModuleDescription withCarriedFramework(Function<String, List<Path>> resolver) {
        if (otherFramework().isEmpty()) {
            return this;
        }
        Stream<Library> carried = resolver.apply(FRAMEWORK + ":" + FrameworkVersion.CARRIED).stream()
                .map(jar -> new Library(jar.toString(), "", jar.toString(), true, ""));
        return withLibraries(Stream.concat(carried, libraries.stream().filter(library -> !library.id.equals(FRAMEWORK)))
                .toList());
    }

    /** Takes the framework from the tool's own jar, in case the project's repository has other bytes under the same version. */
    public ModuleDescription withFrameworkAt(Path jar) {
        return withLibraries(libraries.stream()
                .map(each -> each.id.equals(FRAMEWORK) && !each.file.isEmpty()
                        ? new Library(each.id, each.version, jar.toString(), each.isRuntime, "")
                        : each)
                .toList());
    }

    public ModuleDescription withInputs(List<Path> more) {
        List<FileSet> all =
                Stream.concat(inputs.stream(), more.stream().map(FileSet::of)).toList();
        return new ModuleDescription(
                directory,
                sources,
                encoding,
                resources,
                libraries,
                arguments,
                processorPath,
                processors,
                all,
                isVolatile,
                warnings);
    }

    public ModuleDescription withLibraries(List<Library> others) {
        return new ModuleDescription(
                directory,
                sources,
                encoding,
                resources,
                others,
                arguments,
                processorPath,
                processors,
                inputs,
                isVolatile,
                warnings);
    }
}
