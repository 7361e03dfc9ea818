package dev.jyew.devserver.backend;

import dev.jyew.bundler.config.BackendConfig;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.devserver.live.BuildStatus;
import dev.jyew.devserver.log.Log;
import dev.jyew.devserver.watch.ProjectConfig;
import dev.jyew.devserver.watch.Watcher;
import dev.jyew.expander.JvmCompiler;
import dev.jyew.expander.Project;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.Threads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one backend from its sources, and starts it again when they change. */
public final class BackendLoop implements AutoCloseable {
    private final BackendConfig config;
    private final Workspace workspace;
    private final Log log;
    private final BuildStatus status;
    private final Consumer<List<Diagnostic>> listener;
    private final ChangeQueue changes = new ChangeQueue();
    private final Watcher watcher;
    private final BackendProcess process;
    private final Thread thread = Threads.daemons("jyew-backend").newThread(this::run);

    /** Completes, with its errors, once the backend has caught up with every save. */
    private volatile CompletableFuture<List<Diagnostic>> ready = new CompletableFuture<>();

    private @Nullable JvmCompiler compiler;

    /** Whether a file that is not a source has changed since the backend started. */
    private boolean needsRestart;

    /** {@code listener} gets the errors of each build, or none. */
    public BackendLoop(
            BackendConfig config,
            ProjectConfig project,
            Workspace workspace,
            Log log,
            BuildStatus status,
            Consumer<List<Diagnostic>> listener) {
        this.config = config;
        this.workspace = workspace;
        this.log = log;
        this.status = status;
        this.listener = listener;
        process = new BackendProcess(config);
        watcher = new Watcher(project, this::changed);
    }

    public BackendConfig config() {
        return config;
    }

    public void start() {
        watcher.add(BuildFiles.possibleIn(config.directory()), file -> {});
        thread.start();
    }

    /**
     * Waits while the backend is being built or started, so that a request meets the new one and not a closed port. Returns
     * the errors that keep the saved code from running.
     */
    public List<Diagnostic> awaitReady() {
        return ready.join();
    }

    private synchronized void changed(Path path) {
        if (ready.isDone()) {
            ready = new CompletableFuture<>();
        }
        changes.add(path);
    }

    /** Releases the waiting requests, unless a newer save means that another build follows. */
    private synchronized void finish(List<Diagnostic> errors) {
        if (changes.isEmpty()) {
            listener.accept(errors);
            ready.complete(errors);
        }
    }

    private void run() {
        try {
            for (Set<Path> changed = Set.of(); ; changed = changes.take()) {
                status.setBuilding(BuildStatus.Part.BACKEND, true);
                List<Diagnostic> errors = attempt(changed);
                status.setBuilding(BuildStatus.Part.BACKEND, false);
                if (Thread.interrupted()) {
                    return;
                }
                finish(errors);
            }
        } catch (InterruptedException closed) {
            // close() interrupts the thread to end it.
        } finally {
            status.setBuilding(BuildStatus.Part.BACKEND, false);
            status.setWarnings(BuildStatus.Part.BACKEND, List.of());
            process.stop();
            Optional.ofNullable(compiler).ifPresent(JvmCompiler::close);
        }
    }

    private List<Diagnostic> attempt(Set<Path> changed) throws InterruptedException {
        try {
            update(changed);
            return List.of();
        } catch (Failure failure) {
            return failure.diagnostics();
        } catch (IOException error) {
            return Failure.couldNot("start the backend", error).diagnostics();
        } catch (RuntimeException | Error bug) {
            compiler = null;
            return Failure.bug(bug).diagnostics();
        }
    }

    private void update(Set<Path> changed) throws IOException, InterruptedException {
        List<Path> roots = compiler == null ? List.of() : compiler.project().sourceRoots();
        needsRestart |= changed.stream().anyMatch(path -> roots.stream().noneMatch(path::startsWith));
        Project project = readProject();
        watcher.add(project.sourceRoots(), file -> {});
        watcher.add(project.inputs(), file -> {});
        if (compiler == null || !compiler.project().equals(project)) {
            Optional.ofNullable(compiler).ifPresent(JvmCompiler::close);
            compiler = new JvmCompiler(project);
        }
        JvmCompiler.Program program = compiler.compile();
        compiler.warnings().forEach(workspace::warn);
        status.setWarnings(BuildStatus.Part.BACKEND, List.copyOf(compiler.warnings()));
        if (needsRestart || !process.runs(program)) {
            process.restart(project, program);
            needsRestart = false;
            log.info("The backend is running on port " + config.port());
        }
    }

    private Project readProject() {
        try {
            return workspace.project(config.directory());
        } catch (Failure unreadable) {
            watcher.add(workspace.buildFiles(config.directory()), file -> {});
            throw unreadable;
        }
    }

    /** Stops the backend, and waits until its port is free. */
    @Override
    public void close() {
        watcher.close();
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        ready.complete(List.of());
    }
}
