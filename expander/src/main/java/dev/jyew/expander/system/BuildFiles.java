package dev.jyew.expander.system;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The file that makes a directory a module of a Maven or Gradle build. */
public final class BuildFiles {
    public static final String POM = "pom.xml";

    /** In the order of preference, for a directory that has several. */
    public static final List<String> NAMES = List.of(POM, "build.gradle.kts", "build.gradle");

    private BuildFiles() {}

    public static List<Path> possibleIn(Path directory) {
        return NAMES.stream().map(directory::resolve).toList();
    }

    public static Optional<Path> in(Path directory) {
        return possibleIn(directory).stream().filter(Files::isRegularFile).findFirst();
    }

    public static boolean hasGradleSettings(Path directory) {
        return Stream.of("settings.gradle", "settings.gradle.kts")
                .map(directory::resolve)
                .anyMatch(Files::isRegularFile);
    }

    /** Where jyew keeps its own files for a module or a project: among those that its build tool cleans. */
    public static Path workDirectoryOf(Path directory) {
        boolean isGradles =
                in(directory).map(file -> !file.endsWith(POM)).orElseGet(() -> hasGradleSettings(directory));
        return directory.resolve(isGradles ? "build" : "target").resolve("jyew");
    }

    /** The directory and those above it, from the inside out. */
    public static Stream<Path> upFrom(Path directory) {
        return Stream.iterate(directory, Objects::nonNull, Path::getParent);
    }

    /** The innermost module that has the file. */
    public static Optional<Path> moduleOf(Path file) {
        return upFrom(file).filter(directory -> in(directory).isPresent()).findFirst();
    }
}
