package dev.jyew.devserver.watch;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.system.FileTree;
import dev.jyew.expander.system.Threads;
import io.methvin.watcher.*;
import io.methvin.watcher.hashing.FileHasher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import io.methvin.watchservice.MacOSXListeningWatchService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports the changes to one file, or below one directory: as the system announces them, or by polling. */
final class WatchedRoot implements AutoCloseable {
    private static final double MAC_LATENCY_SECONDS = 0.01;

    private final Path named;

    /** {@code named} with its symbolic links resolved. The system reports real paths, but the build knows the named ones. */
    private final Path real;

    private final Predicate<Path> ignores;
    private final AutoCloseable running;

    WatchedRoot(Path root, Predicate<Path> ignores, @Nullable Duration poll, Consumer<Path> listener)
            throws IOException {
        this.ignores = ignores;
        named = root;
        real = FileTree.real(root);
        Consumer<Path> report = changed -> {
            if (changed.startsWith(real) && !ignores.test(asNamed(changed))) {
                listener.accept(asNamed(changed));
            }
        };
        Path directory = Files.isDirectory(real) ? real : requireNonNull(real.getParent());
        running = poll == null ? watch(directory, this::walk, report) : poll(directory, this::walk, report, poll);
    }

    private Path asNamed(Path path) {
        return named.resolve(real.relativize(path));
    }

    void forEachFile(Consumer<Path> action) throws IOException {
        walk(real, directory -> {}, file -> action.accept(asNamed(file)));
    }

    private void walk(Path start, FileTreeVisitor.Callback onDirectory, FileTreeVisitor.Callback onFile)
            throws IOException {
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
                    throws IOException {
                if (directory.startsWith(real) ? ignores.test(asNamed(directory)) : !real.startsWith(directory)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                try {
                    onDirectory.call(directory);
                } catch (NoSuchFileException gone) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                onFile.call(file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException error) {
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** The library's default would collect changes for half a second before it reports them. */
    private static WatchService macService(FileTreeVisitor visitor) {
        return new MacOSXListeningWatchService(new MacOSXListeningWatchService.Config() {
            @Override
            public double latency() {
                return MAC_LATENCY_SECONDS;
            }

            @Override
            public @Nullable FileHasher fileHasher() {
                return null;
            }

            @Override
            public FileTreeVisitor fileTreeVisitor() {
                return visitor;
            }
        });
    }

    private static AutoCloseable watch(Path directory, FileTreeVisitor visitor, Consumer<Path> report)
            throws IOException {
        DirectoryWatcher watcher = DirectoryWatcher.builder()
                .path(directory)
                .watchService(
                        System.getProperty("os.name", "").startsWith("Mac")
                                ? macService(visitor)
                                : FileSystems.getDefault().newWatchService())
                .fileHashing(false)
                .fileTreeVisitor(visitor)
                .listener(event -> {
                    if (event.eventType() == DirectoryChangeEvent.EventType.OVERFLOW) {
                        visitor.recursiveVisitFiles(directory, report::accept, report::accept);
                    } else if (!(event.isDirectory() && event.eventType() == DirectoryChangeEvent.EventType.MODIFY)) {
                        report.accept(event.path());
                    }
                })
                .build();
        CompletableFuture<Void> watching = watcher.watchAsync(
                task -> Threads.daemons("jyew-watcher").newThread(task).start());
        if (watching.isCompletedExceptionally()) {
            throw new IOException(
                    watching.handle((done, error) -> String.valueOf(error)).join());
        }
        return watcher::close;
    }

    private static AutoCloseable poll(
            Path directory, FileTreeVisitor visitor, Consumer<Path> report, Duration interval) {
        Supplier<Map<Path, String>> scan = () -> {
            Map<Path, String> versions = new HashMap<>();
            try {
                visitor.recursiveVisitFiles(
                        directory,
                        each -> {},
                        file -> versions.put(
                                file,
                                file.toFile().length() + " " + file.toFile().lastModified()));
            } catch (IOException error) {
                throw new UncheckedIOException(error);
            }
            return versions;
        };
        AtomicReference<Map<Path, String>> last = new AtomicReference<>(scan.get());
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Threads.daemons("jyew-poller"));
        Runnable compare = () -> {
            Map<Path, String> now = scan.get();
            Map<Path, String> before = requireNonNull(last.getAndSet(now));
            Stream.concat(now.keySet().stream(), before.keySet().stream())
                    .distinct()
                    .filter(file -> !Objects.equals(now.get(file), before.get(file)))
                    .forEach(report);
        };
        Future<?> polling = timer.scheduleWithFixedDelay(
                compare, interval.toMillis(), Math.max(1, interval.toMillis()), TimeUnit.MILLISECONDS);
        return () -> {
            polling.cancel(false);
            timer.shutdown();
            // One last scan, since a watch that replaces this one only sees the changes after its own start.
            compare.run();
        };
    }

    @Override
    public void close() {
        try {
            running.close();
        } catch (Exception error) {
            throw new IllegalStateException("Could not stop watching.", error);
        }
    }
}
