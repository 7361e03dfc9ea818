package dev.jyew.expander.system;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists and deletes directories. */
public final class FileTree {
    private FileTree() {}

    /** The files below a directory, by relative path. Links are followed, or else left out. */
    public static SortedMap<String, Path> list(Path directory, boolean followLinks) throws IOException {
        SortedMap<String, Path> files = new TreeMap<>();
        Files.walkFileTree(
                directory,
                followLinks ? Set.of(FileVisitOption.FOLLOW_LINKS) : Set.of(),
                Integer.MAX_VALUE,
                new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        if (attributes.isRegularFile()) {
                            files.put(directory.relativize(file).toString().replace(File.separatorChar, '/'), file);
                        }
                        return FileVisitResult.CONTINUE;
                    }
                });
        return files;
    }

    /** The directories directly inside one, in order. There are none if it cannot be read. */
    public static Stream<Path> subdirectories(Path directory) {
        return Stream.ofNullable(directory.toFile().listFiles(File::isDirectory))
                .flatMap(Stream::of)
                .map(File::toPath)
                .sorted();
    }

    /** Makes a directory of jyew's own have just these files, by relative path. It copies those whose size or time differs. */
    public static void mirror(Map<String, Path> files, Path directory) throws IOException {
        keepOnly(files.keySet(), directory);
        for (Map.Entry<String, Path> file : files.entrySet()) {
            File from = file.getValue().toFile();
            Path copy = directory.resolve(file.getKey());
            if (from.lastModified() != copy.toFile().lastModified()
                    || from.length() != copy.toFile().length()) {
                Files.createDirectories(requireNonNull(copy.getParent()));
                Files.copy(
                        file.getValue(), copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** Makes a directory of jyew's own if need be, and deletes all files below it but these. */
    public static void keepOnly(Set<String> names, Path directory) throws IOException {
        for (Map.Entry<String, Path> file :
                list(Files.createDirectories(directory), false).entrySet()) {
            if (!names.contains(file.getKey())) {
                Files.delete(file.getValue());
            }
        }
    }

    /** Deletes a directory if it exists. A link in it is removed, never followed. */
    public static void delete(Path directory) throws IOException {
        if (!Files.exists(directory, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Files.walkFileTree(directory, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) throws IOException {
                // A Windows junction is visited like a directory. Delete the link, not its target's content.
                if (attributes.isOther()) {
                    Files.delete(each);
                    return FileVisitResult.SKIP_SUBTREE;
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                // Windows refuses to delete a read-only file, as Git's are.
                if (attributes instanceof DosFileAttributes dos && dos.isReadOnly()) {
                    Files.setAttribute(file, "dos:readonly", false, LinkOption.NOFOLLOW_LINKS);
                }
                BusyFiles.retry(() -> Files.delete(file));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path each, @Nullable IOException error) throws IOException {
                if (error != null) {
                    throw error;
                }
                Files.delete(each);
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** The path with every link in it resolved, also if its last parts do not exist yet. */
    public static Path real(Path path) throws IOException {
        Path parent = path.getParent();
        return Files.exists(path) || parent == null
                ? path.toRealPath()
                : real(parent).resolve(path.getFileName());
    }
}
