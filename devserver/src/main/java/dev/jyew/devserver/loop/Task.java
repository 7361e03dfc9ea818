package dev.jyew.devserver.loop;

import dev.jyew.bundler.BuildTimes;
import dev.jyew.expander.javac.SourceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A build or a preview: what for, and since when. */
record Task(Kind kind, Set<Path> files, long startedAt) {
    private static final int MAX_NAMED = 3;

    enum Kind {
        FIRST_BUILD,
        REBUILD,
        /** Compiles edits that open pages already show. */
        CATCH_UP,
        PREVIEW
    }

    /** The line to log when it has passed. */
    Optional<String> summary(long now) {
        long millis = now - startedAt;
        String time = BuildTimes.print(millis);
        return switch (kind) {
            case FIRST_BUILD -> Optional.of("Built in " + time);
            case REBUILD -> Optional.of("Rebuilt in " + time + ": " + names());
            case CATCH_UP -> Optional.empty();
            case PREVIEW -> Optional.of("Updated in " + time + " with no compile: " + names());
        };
    }

    private String names() {
        // A path that is gone was most likely the temporary file of a save, unless it is a Java file.
        List<Path> present = files.stream()
                .filter(path -> Files.exists(path) || SourceFiles.isSource(path))
                .toList();
        List<Path> named = present.isEmpty() ? List.copyOf(files) : present;
        return named.stream()
                        .limit(MAX_NAMED)
                        .map(path -> String.valueOf(path.getFileName()))
                        .collect(Collectors.joining(", "))
                + (named.size() > MAX_NAMED ? " and " + (named.size() - MAX_NAMED) + " more" : "");
    }
}
