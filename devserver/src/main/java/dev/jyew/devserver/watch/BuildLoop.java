package dev.jyew.devserver.watch;

import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.Bundle;
import dev.jyew.bundler.Bundler;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.WatchConfig;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.Project;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.report.Failure;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a project, and again after each change. There are two lanes: edits that need no compile never wait for one.
 * Builds never overlap, and all saves during one cause a single further one.
 */
public final class BuildLoop implements AutoCloseable {
    /** How long after a skeleton edit the module catches up. Open pages are already right, so typing comes first. */
    private static final long CATCH_UP_MILLIS = 700;

    private static final long IDLE_MILLIS = 2000;
    private static final int WARM_UP_ROUNDS = 8;
    private static final Duration WARM_UP_TIME = Duration.ofSeconds(10);

    /** What the loop is for. */
    public enum Output {
        /** Writing dist after each build. */
        DIST,
        /** Serving pages that load again after each build, or not at all. */
        PAGES,
        /** Serving pages that take changes as they run. */
        HOT_PAGES
    }

    private final Supplier<Configs> configs;
    private final Workspace workspace;
    private final Output output;
    private final Log log;
    private final LiveSite site;
    private final QuickLane quickLane;
    private final Changes saved = new Changes();
    private final Changes toBuild = new Changes();
    private final Versions versions = new Versions();
    /** Java files whose latest change has been shown without a compile. */
    private final Set<Path> shown = ConcurrentHashMap.newKeySet();

    private final List<Thread> threads =
            List.of(daemon("jyew-edits", this::sortChanges), daemon("jyew-builds", this::runBuilds));
    private volatile Bundler bundler;
    private volatile WatchConfig watch;
    private volatile Watcher watcher;
    private volatile boolean failed;
    private boolean reloadDue;
    private boolean settingsBroken;
    private @Nullable Failure unreported;

    /** The settings of a build and of watching it. */
    public record Configs(BuildConfig build, WatchConfig watch) {}

    /** {@code configs} reads the settings again when their file changes. */
    public BuildLoop(Configs first, Supplier<Configs> configs, Workspace workspace, Output output, Log log) {
        this.configs = configs;
        this.workspace = workspace;
        this.output = output;
        this.log = log;
        site = new LiveSite(first.build());
        quickLane = new QuickLane(site);
        watch = first.watch();
        bundler = new Bundler(first.build(), workspace, output == Output.HOT_PAGES);
        watcher = new Watcher(first.build(), watch, path -> saved.add(List.of(path), 0));
    }

    static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    public LiveSite site() {
        return site;
    }

    /** Starts to watch, and then the first build, so that no save during it is missed. */
    public void start() {
        watchInputs();
        threads.forEach(Thread::start);
    }

    private void watchInputs() {
        Stream.of(List.of(bundler.config().projectDirectory()), watch.paths(), bundler.inputs())
                .flatMap(List::stream)
                .forEach(path -> watcher.add(path, versions::remember));
    }

    /** Whether the path is among the Java sources that this builds. */
    public boolean isJava(Path path) {
        return bundler.project().stream()
                        .flatMap(project -> project.sourceRoots().stream())
                        .anyMatch(path::startsWith)
                && (JavaBuild.isSource(path)
                        || !String.valueOf(path.getFileName()).contains("."));
    }

    private boolean isInput(Path path) {
        List<Path> roots = bundler.project().map(Project::sourceRoots).orElse(List.of());
        return isJava(path)
                || path.equals(watch.settingsFile())
                || bundler.inputs().stream()
                        .anyMatch(
                                input -> input.startsWith(path) || (path.startsWith(input) && !roots.contains(input)));
    }

    /** Until a build has passed, nobody knows what it reads. */
    private boolean matters(Path path) {
        boolean hooksMayRead =
                !bundler.config().hooks().isEmpty() && watch.paths().isEmpty();
        return failed
                || site.bundle() == null
                || hooksMayRead
                || isInput(path)
                || watch.paths().stream().anyMatch(path::startsWith);
    }

    private void sortChanges() {
        try {
            while (true) {
                Set<Path> changed = saved.take();
                changed.removeIf(path -> !matters(path));
                long start = System.nanoTime();
                String before = site.snapshot().state();
                if (changed.isEmpty()) {
                    continue;
                } else if (!quickLane.apply(bundler, changed) || failed) {
                    shown.removeAll(changed);
                    toBuild.add(changed, 0);
                    continue;
                }
                if (!before.equals(site.snapshot().state())) {
                    log.info("Updated in " + since(start) + " with no compile: " + names(changed));
                }
                changed.forEach(versions::hasChanged);
                changed.removeIf(path -> !isJava(path));
                if (!changed.isEmpty()) {
                    shown.addAll(changed);
                    toBuild.add(changed, requireNonNull(site.bundle()).draft().readsSources() ? 0 : CATCH_UP_MILLIS);
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void runBuilds() {
        try {
            log.progress("Building " + bundler.config().projectDirectory().getFileName());
            build(Set.of());
            site.firstBuild().complete(!failed);
            bundler.tidyUp();
            warmUp();
            while (true) {
                if (toBuild.staysEmpty(IDLE_MILLIS)) {
                    bundler.tidyUp();
                }
                Set<Path> changed = toBuild.take();
                // Compared now, when no hook is running, so that one which rewrites a file cannot be caught halfway.
                changed.removeIf(path -> !versions.hasChanged(path)
                        && !(isJava(path) && bundler.config().hooks().isEmpty()));
                if (!changed.isEmpty()) {
                    build(changed);
                } else if (unreported != null) {
                    announce(unreported);
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void warmUp() {
        long deadline = System.nanoTime() + WARM_UP_TIME.toNanos();
        for (int i = 0;
                i < WARM_UP_ROUNDS && bundler.isHot() && !failed && toBuild.isEmpty() && System.nanoTime() < deadline;
                i++) {
            try {
                quickLane.warmUp(bundler);
                bundler.warmUp(() -> !toBuild.isEmpty());
            } catch (RuntimeException stoppedOrFailed) {
                // It was only practice. If it is a bug, a real build meets it and reports it.
                return;
            }
        }
    }

    private void build(Set<Path> changed) throws InterruptedException {
        long start = System.nanoTime();
        boolean isFirst = !site.firstBuild().isDone();
        boolean isCatchUp = !isFirst && !failed && shown.containsAll(changed);
        unreported = null;
        quickLane.buildStarts();
        try {
            if (!isFirst && !isCatchUp) {
                log.rebuildStarts();
            }
            Bundle bundle = make(changed);
            watchInputs();
            boolean isNews = quickLane.show(bundler, bundle, reloadDue);
            reloadDue = false;
            failed = false;
            if (isFirst) {
                log.info("Built in " + since(start));
            } else if (isNews && !isCatchUp) {
                log.info("Rebuilt in " + since(start) + ": " + names(changed));
            }
        } catch (Failure failure) {
            report(failure, isFirst);
        } catch (RuntimeException | LinkageError bug) {
            // The caches may be in any state now.
            replaceBundler(bundler.config());
            StringWriter trace = new StringWriter();
            bug.printStackTrace(new PrintWriter(trace));
            report(
                    new Failure(
                            "The build stopped on a bug in jyew or TeaVM:\n" + trace,
                            "Please report it, with the last change that you made."),
                    isFirst);
        }
    }

    private Bundle make(Set<Path> changed) {
        if (changed.contains(watch.settingsFile()) || settingsBroken) {
            settingsBroken = true;
            Configs next = configs.get();
            if (!next.equals(new Configs(bundler.config(), watch))) {
                Watcher nextWatcher = new Watcher(next.build(), next.watch(), path -> saved.add(List.of(path), 0));
                watcher.close();
                watcher = nextWatcher;
                watch = next.watch();
                replaceBundler(next.build());
                watchInputs();
            }
            settingsBroken = false;
        }
        Bundle previous = site.bundle();
        reloadDue |= previous != null
                && changed.stream()
                        .anyMatch(path -> isInput(path)
                                && !isJava(path)
                                && !previous.draft().isOnlyStyle(path));
        boolean onlyJava = !failed
                && bundler.config().hooks().isEmpty()
                && changed.stream().allMatch(this::isJava);
        Bundle bundle = previous != null && onlyJava ? bundler.recompile(previous) : bundler.build();
        if (output == Output.DIST) {
            bundler.write(bundle);
        }
        return bundle;
    }

    private void replaceBundler(BuildConfig config) {
        bundler.close();
        bundler = new Bundler(config, workspace, output == Output.HOT_PAGES);
    }

    private void report(Failure failure, boolean isFirst) throws InterruptedException {
        failed = true;
        // A file may have been caught half written; then the rest of the save is on its way.
        if (isFirst || !toBuild.moreFollow()) {
            announce(failure);
        } else {
            unreported = failure;
        }
        try {
            watchInputs();
        } catch (Failure unwatchable) {
            log.report(unwatchable.diagnostics());
        }
    }

    private void announce(Failure failure) {
        unreported = null;
        log.report(failure.diagnostics());
        site.fail(failure.render(bundler.config().projectDirectory()));
    }

    private static String since(long start) {
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        return millis < 1000 ? millis + " ms" : String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
    }

    private static String names(Set<Path> changed) {
        // A path that is gone was most likely the temporary file of a save, unless it is a Java file.
        List<Path> present = changed.stream()
                .filter(path -> Files.exists(path) || JavaBuild.isSource(path))
                .toList();
        List<Path> named = present.isEmpty() ? List.copyOf(changed) : present;
        return named.get(0).getFileName() + (named.size() > 1 ? " and " + (named.size() - 1) + " more" : "");
    }

    @Override
    public void close() {
        watcher.close();
        threads.forEach(Thread::interrupt);
        site.firstBuild().complete(false);
        try {
            for (Thread thread : threads) {
                thread.join(1000);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        quickLane.close();
        bundler.close();
    }
}
