package dev.jyew.devserver.watch;

import dev.jyew.bundler.config.BackendConfig;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.JvmCompiler;
import dev.jyew.expander.Project;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FileTree;
import dev.jyew.expander.system.Processes;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the project's backend from its sources, and starts it again when they change. */
public final class BackendLoop {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final BackendConfig config;
    private final Predicate<Path> isSitesSource;
    private final Workspace workspace;
    private final Log log;
    private final Path classes;
    private final Changes changes = new Changes();
    private final Watcher watcher;
    private volatile CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private @Nullable JvmCompiler compiler;
    private @Nullable Process process;
    private String running = "";

    public BackendLoop(
            BackendConfig config, BuildLoop.Configs site, Predicate<Path> isSitesSource, Workspace workspace, Log log) {
        this.isSitesSource = isSitesSource;
        this.config = config;
        this.workspace = workspace;
        this.log = log;
        classes = config.directory().resolve("target").resolve("jyew").resolve("classes");
        watcher = new Watcher(site.build(), site.watch(), this::changed);
    }

    public void start() {
        watcher.add(config.directory().resolve("pom.xml"), file -> {});
        BuildLoop.daemon("jyew-backend", this::run).start();
    }

    /** Waits while the backend is being built or started, so that a request meets the new one and not a closed port. */
    public void awaitReady() {
        ready.join();
    }

    private synchronized void changed(Path path) {
        if (ready.isDone()) {
            ready = new CompletableFuture<>();
        }
        changes.add(List.of(path), 0);
    }

    private synchronized void settle() {
        if (changes.isEmpty()) {
            ready.complete(true);
        }
    }

    private void run() {
        try {
            for (Set<Path> changed = Set.of(); ; changed = changes.take()) {
                try {
                    update(changed);
                } catch (Failure failure) {
                    // The site's own build reports the mistakes in sources that the two share.
                    log.report(failure.diagnostics().stream()
                            .filter(error -> process == null
                                    || error.span() == null
                                    || !isSitesSource.test(error.span().file()))
                            .toList());
                } catch (IOException error) {
                    log.report(Failure.couldNot("start the backend", error).diagnostics());
                } catch (RuntimeException | LinkageError bug) {
                    compiler = null;
                    log.report(new Failure("Building the backend stopped on a bug in jyew: " + bug, "Please report it.")
                            .diagnostics());
                } finally {
                    settle();
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void update(Set<Path> changed) throws IOException, InterruptedException {
        Project project = workspace.project(config.directory());
        Stream.concat(
                        project.sourceRoots().stream(),
                        project.classPath().stream().filter(Files::isDirectory))
                .forEach(path -> watcher.add(path, file -> {}));
        if (compiler == null || !compiler.project().equals(project)) {
            Optional.ofNullable(compiler).ifPresent(JvmCompiler::close);
            compiler = new JvmCompiler(project);
        }
        JvmCompiler.Program program = compiler.compile();
        boolean onlySources =
                changed.stream().allMatch(path -> project.sourceRoots().stream().anyMatch(path::startsWith));
        if (process != null
                && process.isAlive()
                && onlySources
                && program.shape().equals(running)) {
            return;
        }
        stop();
        if (isListening()) {
            throw new Failure(
                    "The backend cannot start: port " + config.port() + " is taken.",
                    "Stop what is using it, or give the [[proxy]] another port.");
        }
        FileTree.delete(classes);
        program.writeTo(classes);
        running = program.shape();
        process = launch(project, program.mainClass());
        awaitPort(process);
    }

    private void stop() throws InterruptedException {
        if (process != null) {
            process.destroy();
            if (!process.waitFor(2, TimeUnit.SECONDS)) {
                Processes.stop(process);
                Processes.await(process);
            }
        }
    }

    private Process launch(Project project, String mainClass) throws IOException {
        String classPath = Stream.concat(Stream.of(classes), project.classPath().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dfile.encoding=UTF-8",
                        mainClass)
                .directory(config.directory().toFile())
                .inheritIO();
        // As a variable, since Windows limits a command's length more tightly.
        builder.environment().put("CLASSPATH", classPath);
        builder.environment().put("PORT", Integer.toString(config.port()));
        return Processes.start(builder);
    }

    private void awaitPort(Process started) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!isListening()) {
            if (started.waitFor(25, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
                throw new Failure(
                        started.isAlive()
                                ? "The backend does not listen on port " + config.port() + "."
                                : "The backend ended with exit code " + started.exitValue() + ".",
                        "It gets its port in the variable PORT, and its own output is above. Saving a change starts it again.");
            }
        }
        log.info("The backend is running on port " + config.port());
    }

    private boolean isListening() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), config.port())) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }
}
