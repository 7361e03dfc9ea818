package dev.jyew.devserver.backend;

import dev.jyew.bundler.config.BackendConfig;
import dev.jyew.bundler.config.EnvTable;
import dev.jyew.expander.JvmCompiler;
import dev.jyew.expander.Project;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.FileTree;
import dev.jyew.expander.system.Processes;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JVM that runs a backend. */
final class BackendProcess {
    private static final Duration START_TIMEOUT = Duration.ofSeconds(60);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(2);

    private final BackendConfig config;
    private final Path classes;
    private @Nullable Process process;

    /** The shape of the program that runs, or empty until it listens. */
    private String shape = "";

    BackendProcess(BackendConfig config) {
        this.config = config;
        classes = BuildFiles.workDirectoryOf(config.directory()).resolve("classes");
    }

    boolean runs(JvmCompiler.Program program) {
        return process != null && process.isAlive() && program.shape().equals(shape);
    }

    /** Puts the program in place of the one that runs, and waits until it listens. */
    void restart(Project project, JvmCompiler.Program program) throws IOException, InterruptedException {
        stop();
        if (isListening()) {
            throw new Failure(
                    "The backend cannot start: port " + config.port() + " is taken.",
                    "Stop what is using it, or give the [[proxy]] another port.");
        }
        FileTree.delete(classes);
        program.writeTo(classes);
        shape = "";
        process = launch(project, program.mainClass());
        awaitPort(process);
        shape = program.shape();
    }

    /** Lets the backend run its shutdown hooks, but not for long. */
    void stop() {
        if (process != null) {
            Process ending = process;
            ending.destroy();
            ending.onExit()
                    .completeOnTimeout(ending, STOP_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
            Processes.stop(ending);
            ending.onExit().join();
            process = null;
        }
    }

    private Process launch(Project project, String mainClass) throws IOException {
        String classPath = Stream.concat(Stream.of(classes), project.runtimePath().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8"));
        command.addAll(
                project.compiler().enablesPreview() ? List.of("--enable-preview", mainClass) : List.of(mainClass));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(config.directory().toFile())
                .inheritIO();
        // As a variable, since Windows limits a command's length more tightly.
        builder.environment().put("CLASSPATH", classPath);
        builder.environment().put("PORT", Integer.toString(config.port()));
        config.env().forEach((name, value) -> builder.environment().put(EnvTable.VARIABLE + name, value));
        // Spring Boot's names. The second makes its redirects and origin checks use the address that the browser has.
        builder.environment().put("SERVER_PORT", Integer.toString(config.port()));
        builder.environment().putIfAbsent("SERVER_FORWARDHEADERSSTRATEGY", "framework");
        // jyew restarts the backend itself.
        builder.environment().put("SPRING_DEVTOOLS_RESTART_ENABLED", "false");
        return Processes.start(builder);
    }

    private void awaitPort(Process started) throws InterruptedException {
        long deadline = System.nanoTime() + START_TIMEOUT.toNanos();
        while (!isListening()) {
            if (started.waitFor(25, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
                throw new Failure(
                        started.isAlive()
                                ? "The backend does not listen on port " + config.port() + "."
                                : "The backend ended with exit code " + started.exitValue() + ".",
                        "It gets its port in the variables PORT and SERVER_PORT, and its own output is in the terminal. Saving a change starts it again.");
            }
        }
    }

    private boolean isListening() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), config.port())) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }
}
