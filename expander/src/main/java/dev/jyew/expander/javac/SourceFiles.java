package dev.jyew.expander.javac;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.FilePatterns;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The Java files below some roots. A file is only read again if its time, size or identity has changed. */
public final class SourceFiles {
    /**
     * The coarsest timestamp of any file system. A file that is younger than this is not cached, since it could change
     * again and keep its timestamp.
     */
    private static final Duration CLOCK_TICK = Duration.ofSeconds(2);

    private record Stamp(
            FileTime modified, long size, @Nullable Object identity, Charset encoding) {}

    private record Known(Stamp stamp, SourceText source) {}

    private final List<CompilerSettings.Root> roots;
    private Map<Path, Known> known = Map.of();

    public SourceFiles(List<Path> roots, CompilerSettings settings) {
        this.roots = roots.stream().map(settings::rootAt).toList();
    }

    public static boolean isSource(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".java") && !name.startsWith(".") && !name.equals("module-info.java");
    }

    /** Returns the files as they are now, in the order of their paths. */
    public List<SourceText> read() {
        List<Diagnostic> unreadable = new ArrayList<>();
        List<SourceText> sources = read(unreadable);
        if (!unreadable.isEmpty()) {
            throw new Failure(unreadable);
        }
        return sources;
    }

    /** As {@link #read()}, but it leaves out a file that cannot be read, and adds the reason to the list. */
    public List<SourceText> read(List<Diagnostic> unreadable) {
        Instant lastSafeWrite = Instant.now().minus(CLOCK_TICK);
        List<SourceText> sources = new ArrayList<>();
        Map<Path, Known> next = new HashMap<>();
        list().forEach((file, stamp) -> {
            try {
                Known old = known.get(file);
                SourceText source = old != null && old.stamp.equals(stamp)
                        ? old.source
                        : SourceText.read(file, Javac.MAX_SOURCE_MEGABYTES, stamp.encoding);
                sources.add(source);
                if (stamp.modified.toInstant().isBefore(lastSafeWrite)) {
                    next.put(file, new Known(stamp, source));
                }
            } catch (Failure failure) {
                // Ignore a file that has just vanished: an editor may be replacing it as part of a save.
                unreadable.addAll(
                        failure.getCause() instanceof NoSuchFileException ? List.of() : failure.diagnostics());
            }
        });
        known = next;
        return sources;
    }

    private static boolean isIncluded(CompilerSettings.Root root, Path file) {
        return root.files().equals(FilePatterns.ALL)
                || root.files().matches(root.directory().relativize(file));
    }

    private Map<Path, Stamp> list() {
        Map<Path, Stamp> files = new TreeMap<>();
        for (CompilerSettings.Root rules : roots) {
            Path root = rules.directory();
            Charset encoding = rules.charset();
            try {
                Files.walkFileTree(
                        root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                            @Override
                            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                                if (attributes.isRegularFile() && isSource(file) && isIncluded(rules, file)) {
                                    files.put(
                                            file,
                                            new Stamp(
                                                    attributes.lastModifiedTime(),
                                                    attributes.size(),
                                                    attributes.fileKey(),
                                                    encoding));
                                }
                                return FileVisitResult.CONTINUE;
                            }

                            @Override
                            public FileVisitResult visitFileFailed(Path file, IOException error) throws IOException {
                                if (error instanceof NoSuchFileException || error instanceof FileSystemLoopException) {
                                    return FileVisitResult.CONTINUE;
                                }
                                throw error;
                            }
                        });
            } catch (IOException error) {
                throw Failure.couldNot("list the sources in " + root, error);
            }
        }
        return files;
    }
}
