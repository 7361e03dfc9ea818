package dev.jyew.bundler.page;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.compiler.wasm.SourceMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The source maps of a project's releases. They hold the app's source, so they stay out of dist. */
public record ReleaseMaps(Path directory) {
    private static final int KEPT = 20;

    public static ReleaseMaps of(BuildConfig config) {
        return new ReleaseMaps(config.workDirectory().resolve("maps"));
    }

    /** {@code build} is the digest of the module, which is also in its file's name. */
    public Path fileOf(String build) {
        return directory.resolve(build + ".map");
    }

    Path add(String build, String map) throws IOException {
        Files.createDirectories(directory);
        Files.writeString(fileOf(build), SourceMap.withBuild(map, build));
        for (Path old : newestFirst().stream().skip(KEPT).toList()) {
            Files.deleteIfExists(old);
        }
        return fileOf(build);
    }

    private List<Path> newestFirst() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.toString().endsWith(".map"))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        }
    }
}
