package dev.jyew.expander.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Lombok's settings, which it reads from files beside and above each source. */
final class LombokConfig {
    static final String NAME = "lombok.config";

    private LombokConfig() {}

    /**
     * The config files of a module that uses Lombok. The one in the module's directory is listed even if it is absent,
     * so that creating it is noticed.
     */
    static Stream<Path> filesOf(ModuleDescription module) {
        if (module.processorPath().stream().noneMatch(jar -> jar.contains("lombok"))) {
            return Stream.empty();
        }
        Stream<Path> existing = module.sources().stream()
                .map(FileSet::path)
                .flatMap(root -> Stream.concat(BuildFiles.upFrom(root), directoriesBelow(root)))
                .map(directory -> directory.resolve(NAME))
                .filter(Files::isRegularFile);
        return Stream.concat(Stream.of(Path.of(module.directory(), NAME)), existing);
    }

    private static Stream<Path> directoriesBelow(Path directory) {
        return FileTree.subdirectories(directory)
                .filter(child -> !Files.isSymbolicLink(child))
                .flatMap(child -> Stream.concat(Stream.of(child), directoriesBelow(child)));
    }

    /** Joins the files that apply to a source root, and that would not apply to a copy of it. */
    static byte[] forCopy(Path root, Path copy) throws IOException {
        StringBuilder joined = new StringBuilder();
        for (Path directory : BuildFiles.upFrom(root)
                .takeWhile(each -> !copy.startsWith(each))
                .toList()) {
            if (Files.isRegularFile(directory.resolve(NAME))) {
                // The nearest file comes last, so that it wins.
                joined.insert(0, Files.readString(directory.resolve(NAME), ISO_8859_1) + "\n");
            }
        }
        return joined.toString().getBytes(ISO_8859_1);
    }
}
