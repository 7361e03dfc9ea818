package dev.jyew.devserver.watch;

import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.WatchConfig;
import dev.jyew.expander.report.Failure;
import io.methvin.watcher.*;
import io.methvin.watcher.visitor.FileTreeVisitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports changed paths below some roots, at once, leaving out build output and editors' own files. */
final class Watcher implements AutoCloseable {
    private static final Set<String> NEVER = Set.of(".git", ".idea", ".gradle", ".DS_Store", "node_modules");
    private static final Pattern SCRATCH = Pattern.compile(
            "\\.#.*|#.*#|.*~|\\..*\\.sw[a-z]|4913|.*___jb_\\w+___|.*\\.(tmp|crswap)(\\.\\w+)*|\\..*\\.jyew-(new|old)");

    private final Path project;
    private final List<Path> ignoredPaths = new ArrayList<>();
    private final List<PathMatcher> ignoredGlobs = new ArrayList<>();
    private final Consumer<Path> listener;
    private final List<Path> roots = new CopyOnWriteArrayList<>();
    private final List<AutoCloseable> running = new ArrayList<>();
    private final @Nullable Duration poll;

    Watcher(BuildConfig build, WatchConfig watch, Consumer<Path> listener) {
        this.listener = listener;
        project = build.projectDirectory();
        poll = watch.poll();
        ignoredPaths.addAll(List.of(build.dist(), project.resolve("target"), project.resolve("build")));
        for (String entry : watch.ignored()) {
            String text = entry.replace('\\', '/').replaceAll("^\\./", "");
            try {
                if (text.matches(".*[*?\\[{].*")) {
                    ignoredGlobs.add(project.getFileSystem().getPathMatcher("glob:" + text));
                    ignoredGlobs.add(project.getFileSystem().getPathMatcher("glob:" + text.replaceAll("^\\*\\*/", "")));
                } else {
                    ignoredPaths.add(project.resolve(text).normalize());
                }
            } catch (IllegalArgumentException invalid) {
                throw new Failure(
                        "`" + entry + "` in `watch.ignore` is neither a path nor a glob.",
                        "Write it as \"notes\" or \"**/*.md\".");
            }
        }
    }

    private boolean ignores(Path path) {
        Path root = roots.stream().filter(path::startsWith).findFirst().orElse(path);
        for (Path each = path; each != null && each.startsWith(root); each = each.getParent()) {
            String name = String.valueOf(each.getFileName());
            Path relative = each.startsWith(project) ? project.relativize(each) : each;
            boolean isOutput = name.equals("target") && Files.exists(each.resolveSibling("pom.xml"));
            if ((!each.equals(root)
                            && (isOutput
                                    || NEVER.contains(name)
                                    || SCRATCH.matcher(name).matches()))
                    || ignoredGlobs.stream().anyMatch(glob -> glob.matches(relative))) {
                return true;
            }
        }
        return ignoredPaths.stream().anyMatch(path::startsWith);
    }

    /** Starts to watch a file or a directory, unless that is done already. {@code existing} sees each file that is there. */
    synchronized void add(Path path, Consumer<Path> existing) {
        try {
            // Changes are reported where a link leads, but the build knows the file by the link.
            Path real = Files.exists(path) ? path.toRealPath() : path;
            boolean covered =
                    roots.contains(path) || (real.equals(path) && roots.stream().anyMatch(path::startsWith));
            if (covered || !Files.exists(path)) {
                return;
            }
            roots.add(path);
            Consumer<Path> report = changed -> {
                Path known = changed.startsWith(real) ? path.resolve(real.relativize(changed)) : null;
                if (known != null && !ignores(known)) {
                    listener.accept(known);
                }
            };
            FileTreeVisitor visitor = (start, onDirectory, onFile) -> walk(start, real, path, onDirectory, onFile);
            Path directory = Files.isDirectory(real) ? real : requireNonNull(real.getParent());
            running.add(poll == null ? watch(directory, visitor, report) : poll(directory, visitor, report, poll));
            visitor.recursiveVisitFiles(real, each -> {}, file -> existing.accept(path.resolve(real.relativize(file))));
        } catch (IOException error) {
            throw new Failure(
                    "Could not watch " + path + ": " + error.getMessage() + ".",
                    "If the system has run out of watches, pass --poll.");
        }
    }

    private void walk(
            Path start, Path real, Path known, FileTreeVisitor.Callback onDirectory, FileTreeVisitor.Callback onFile)
            throws IOException {
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
                    throws IOException {
                if (directory.startsWith(real)
                        ? ignores(known.resolve(real.relativize(directory)))
                        : !real.startsWith(directory)) {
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

    private static AutoCloseable watch(Path directory, FileTreeVisitor visitor, Consumer<Path> report)
            throws IOException {
        DirectoryWatcher watcher = DirectoryWatcher.builder()
                .path(directory)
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
                task -> BuildLoop.daemon("jyew-watcher", task).start());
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
        ScheduledExecutorService timer =
                Executors.newSingleThreadScheduledExecutor(task -> BuildLoop.daemon("jyew-poller", task));
        Future<?> polling = timer.scheduleWithFixedDelay(
                () -> {
                    Map<Path, String> now = scan.get();
                    Map<Path, String> before = requireNonNull(last.getAndSet(now));
                    Stream.concat(now.keySet().stream(), before.keySet().stream())
                            .distinct()
                            .filter(file -> !Objects.equals(now.get(file), before.get(file)))
                            .forEach(report);
                },
                interval.toMillis(),
                Math.max(1, interval.toMillis()),
                TimeUnit.MILLISECONDS);
        return () -> {
            polling.cancel(true);
            timer.shutdown();
        };
    }

    @Override
    public synchronized void close() {
        for (AutoCloseable each : running) {
            try {
                each.close();
            } catch (Exception error) {
                throw new IllegalStateException("Could not stop watching.", error);
            }
        }
    }
}
