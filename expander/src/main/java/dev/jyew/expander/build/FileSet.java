package dev.jyew.expander.build;

import dev.jyew.expander.system.FilePatterns;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;

/** Some of the files below a directory, or else a single file. */
public record FileSet(String location, FilePatterns patterns) {
    public static FileSet of(Path location) {
        return new FileSet(location.toString(), FilePatterns.ALL);
    }

    public Path path() {
        return Path.of(location);
    }

    /** The files as they are now, by their relative paths. */
    public SortedMap<String, Path> list() throws IOException {
        SortedMap<String, Path> files = Files.exists(path()) ? FileTree.list(path(), true) : new TreeMap<>();
        files.keySet().removeIf(name -> !patterns.matches(Path.of(name)));
        return files;
    }
}
