package dev.jyew.devserver.loop;

import dev.jyew.bundler.BuildResult;
import dev.jyew.bundler.Bundler;
import dev.jyew.bundler.Inputs;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.devserver.live.BuildStatus;
import dev.jyew.devserver.live.LiveSite;
import dev.jyew.devserver.log.Log;
import dev.jyew.devserver.watch.ProjectConfig;
import dev.jyew.devserver.watch.Watcher;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Threads;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Runs the {@link EditLoop} on one thread, and its actions on the workers' threads. No exception ends it. */
public final class Coordinator implements AutoCloseable {
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(1);

    private final BlockingQueue<LoopEvent> events = new LinkedBlockingQueue<>();
    private final ExecutorService loopThread = thread("jyew-edits");
    private final ExecutorService buildThread = thread("jyew-builds");
    private final ExecutorService previewThread = thread("jyew-previews");
    private final ExecutorService cacheThread = thread("jyew-cache");

    private final Log log;
    private final LiveSite site;
    private final Bundler bundler;
    private final Watcher watcher;
    private final BuildWorker builds;
    private final PreviewWorker previews;

    /** Set by the first build or preview after the warm-up has begun. */
    private final AtomicBoolean hasRealWork = new AtomicBoolean();

    /** {@code configs} reads the settings again when their file has changed. */
    public Coordinator(
            ProjectConfig first, Supplier<ProjectConfig> configs, Workspace workspace, Output output, Log log) {
        this.log = log;
        site = new LiveSite(first.build());
        bundler = new Bundler(workspace, output == Output.HOT_PAGES);
        watcher = new Watcher(first, file -> events.add(new LoopEvent.Saved(Set.of(file), Set.of())));
        FileVersions versions = new FileVersions();
        builds = new BuildWorker(first, configs, bundler, watcher, versions, output, log);
        previews = new PreviewWorker(bundler, watcher, versions);
    }

    private static ExecutorService thread(String name) {
        return Executors.newSingleThreadExecutor(Threads.daemons(name));
    }

    public LiveSite site() {
        return site;
    }

    /** Starts to watch, and then the first build, so that no save during it is missed. */
    public void start() {
        builds.watchProject();
        loopThread.execute(this::run);
    }

    /** Has open pages show the backend's errors, or with none, stop showing them. */
    public void backendBuilt(List<Diagnostic> errors) {
        events.add(new LoopEvent.BackendBuilt(errors));
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    private void run() {
        EditLoop.Step step = EditLoop.start(now());
        while (!Thread.currentThread().isInterrupted()) {
            step.actions().forEach(action -> reportingBugs(() -> perform(action)));
            EditLoop.Step taken = step;
            reportingBugs(() -> showStatus(taken));
            LoopEvent event = new LoopEvent.Tick();
            try {
                event = nextEvent(step.wakeAt());
                step = EditLoop.next(step.state(), event, now());
            } catch (InterruptedException closed) {
                return;
            } catch (RuntimeException | Error bug) {
                report(bug);
                step = new EditLoop.Step(step.state().afterBugIn(event), List.of(), LoopState.NEVER);
                site.firstBuild().complete(false);
            }
        }
    }

    /** It follows the step's actions, so that pages have the errors before they hear of the failure. */
    private void showStatus(EditLoop.Step step) {
        Task build = step.state().build();
        site.status().setBuilding(BuildStatus.Part.APP, build != null && build.kind() != Task.Kind.CATCH_UP);
        if (step.actions().stream().anyMatch(LoopAction.Report.class::isInstance)) {
            site.status().countFailure();
        }
    }

    /** Saves that have arrived together are one event, so that they cause one build. */
    private LoopEvent nextEvent(long wakeAt) throws InterruptedException {
        LoopEvent event =
                wakeAt == LoopState.NEVER ? events.take() : events.poll(wakeAt - now(), TimeUnit.MILLISECONDS);
        if (!(event instanceof LoopEvent.Saved first)) {
            return event == null ? new LoopEvent.Tick() : event;
        }
        Set<Path> files = new LinkedHashSet<>(first.files());
        while (events.peek() instanceof LoopEvent.Saved more) {
            files.addAll(more.files());
            events.remove();
        }
        return new LoopEvent.Saved(
                files, files.stream().filter(Watcher::looksIncomplete).collect(Collectors.toSet()));
    }

    private void perform(LoopAction action) {
        if (action instanceof LoopAction.StartPreview preview) {
            submit(previewThread, () -> previews.preview(preview), bug -> PreviewWorker.refusal(preview));
        } else if (action instanceof LoopAction.StartBuild build) {
            submit(
                    buildThread,
                    () -> builds.build(build),
                    bug -> new LoopEvent.BuildEnded(
                            new BuildResult.Failed(Failure.bug(bug), Inputs.NONE),
                            build.task().files()));
        } else if (action instanceof LoopAction.Publish publish) {
            publish(publish);
        } else if (action instanceof LoopAction.Report report) {
            log.report(report.errors());
        } else if (action instanceof LoopAction.WarmUp warmUp) {
            hasRealWork.set(false);
            Runnable preview =
                    () -> previewThread.execute(() -> reportingBugs(() -> previews.warmUpJit(warmUp.site())));
            buildThread.execute(() -> builds.warmUp(preview, hasRealWork::get));
        } else if (action instanceof LoopAction.SaveModuleCache) {
            buildThread.execute(() -> builds.saveModuleCache(save -> cacheThread.execute(() -> reportingBugs(save))));
        }
    }

    /** An event follows whatever the work throws, so the loop never waits for one in vain. */
    private void submit(Executor thread, Supplier<LoopEvent> work, Function<Throwable, LoopEvent> ifThrown) {
        hasRealWork.set(true);
        thread.execute(() -> {
            try {
                events.add(work.get());
            } catch (RuntimeException | Error bug) {
                events.add(ifThrown.apply(bug));
            }
        });
    }

    private void publish(LoopAction.Publish action) {
        try {
            if (site.publish(action.site(), action.errors()) && action.task() != null) {
                action.task().summary(now()).ifPresent(log::info);
            }
        } finally {
            site.firstBuild().complete(action.site() != null);
        }
    }

    private void reportingBugs(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error bug) {
            report(bug);
        }
    }

    @SuppressWarnings("CatchAndPrintStackTrace") // The log itself has failed.
    private void report(Throwable bug) {
        try {
            if (!loopThread.isShutdown()) {
                log.report(Failure.bug(bug).diagnostics());
            }
        } catch (RuntimeException unreportable) {
            unreportable.printStackTrace();
        }
    }

    @Override
    public void close() {
        List<ExecutorService> threads = List.of(loopThread, previewThread, buildThread, cacheThread);
        threads.forEach(ExecutorService::shutdownNow);
        watcher.close();
        site.firstBuild().complete(false);
        try (bundler;
                previews) {
            for (ExecutorService thread : threads) {
                thread.awaitTermination(CLOSE_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
