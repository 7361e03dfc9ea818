package dev.jyew.devserver.watch;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports changed paths at once, but for those that {@link IgnoreRules} leaves out. Any thread may use it. */
public final class Watcher implements AutoCloseable {
    private final Consumer<Path> listener;
    private final Map<Path, WatchedRoot> roots = new LinkedHashMap<>();
    private final Set<Path> added = new HashSet<>();

    /** The paths that were asked for although they are in a build tool's output, as generated assets are. */
    private final Set<Path> wantedOutput = ConcurrentHashMap.newKeySet();

    private IgnoreRules rules;
    private @Nullable Duration poll;
    private boolean closed;

    public Watcher(ProjectConfig config, Consumer<Path> listener) {
        this.listener = listener;
        rules = new IgnoreRules(config);
        poll = config.watch().poll();
    }

    /** Whether the file is empty or missing, as it is halfway through a save. */
    public static boolean looksIncomplete(Path path) {
        return path.toFile().length() == 0 && !Files.isDirectory(path);
    }

    /** Treats the path as changed. */
    public void report(Path path) {
        listener.accept(path);
    }

    /** Restarts each watch with the new ignore rules and poll interval. */
    public synchronized void configure(ProjectConfig config) {
        rules = new IgnoreRules(config);
        poll = config.watch().poll();
        List.copyOf(roots.keySet()).forEach(root -> watch(root, file -> {}));
    }

    /** Starts to watch files and directories, unless that is done already. {@code existing} sees each file that is there. */
    public synchronized void add(Collection<Path> paths, Consumer<Path> existing) {
        Set<Path> toStart = new LinkedHashSet<>();
        for (Path path : paths) {
            if (added.contains(path)) {
                continue;
            }
            Optional<Path> outer = Stream.concat(roots.keySet().stream(), toStart.stream())
                    .filter(path::startsWith)
                    .findFirst();
            if (outer.isEmpty() || !isReachedWithoutLinks(path)) {
                // A missing file is seen when it appears, if its directory is there.
                if (!Files.exists(path) && !Files.isDirectory(requireNonNull(path.getParent()))) {
                    continue;
                }
                toStart.add(path);
            } else if (rules.isBuildOutput(path, outer.get())) {
                // That root's watch has skipped the directory, so it starts again.
                wantedOutput.add(path);
                toStart.add(outer.get());
            }
            added.add(path);
        }
        toStart.forEach(root -> watch(root, existing));
    }

    private static boolean isReachedWithoutLinks(Path path) {
        try {
            return !Files.exists(path) || path.toRealPath().equals(path);
        } catch (IOException gone) {
            return true;
        }
    }

    /** An earlier watch of the root ends only once the new one runs, so that no change is missed. */
    private void watch(Path root, Consumer<Path> existing) {
        if (closed) {
            return;
        }
        IgnoreRules current = rules;
        Predicate<Path> ignores = path -> current.alwaysIgnores(path, root)
                || (current.isBuildOutput(path, root)
                        && wantedOutput.stream()
                                .noneMatch(wanted -> wanted.startsWith(path) || path.startsWith(wanted)));
        try {
            WatchedRoot started = new WatchedRoot(root, ignores, poll, listener);
            Optional.ofNullable(roots.put(root, started)).ifPresent(WatchedRoot::close);
            started.forEachFile(existing);
        } catch (IOException error) {
            added.remove(root);
            throw new Failure(
                    "Could not watch " + root + ": " + error.getMessage() + ".",
                    "If the system has run out of watches, pass --poll.");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        roots.values().forEach(WatchedRoot::close);
    }
}
