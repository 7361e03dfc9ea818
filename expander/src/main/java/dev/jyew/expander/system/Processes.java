package dev.jyew.expander.system;

import dev.jyew.expander.report.Failure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Starts other programs, with no shell, and ends them and their children when jyew has to stop. */
public final class Processes {
    private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

    private Processes() {}

    public static Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        RUNNING.removeIf(each -> !each.isAlive());
        RUNNING.add(process);
        return process;
    }

    public static int await(Process process) {
        try {
            return process.waitFor();
        } catch (InterruptedException interrupted) {
            stop(process);
            Thread.currentThread().interrupt();
            throw new Failure("The build was stopped.", null);
        }
    }

    public static void stop(Process process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    public static void stopAll() {
        RUNNING.stream().filter(Process::isAlive).forEach(Processes::stop);
    }

    /** Finds a program that npm has installed for the directory or one above it, or else on the PATH. */
    public static Optional<Path> findForProject(String name, Path directory) {
        return find(
                name,
                BuildFiles.upFrom(directory)
                        .map(each -> each.resolve("node_modules/.bin"))
                        .toList());
    }

    /** Finds a program in the given directories, then on the PATH, with the endings that Windows allows. */
    public static Optional<Path> find(String name, List<Path> first) {
        List<String> endings = File.separatorChar == '\\' ? List.of(".exe", ".cmd", ".bat") : List.of("");
        Stream<File> path = Stream.of(
                        Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
                .filter(each -> !each.isEmpty())
                .map(File::new);
        return Stream.concat(first.stream().map(Path::toFile), path)
                .flatMap(directory -> endings.stream().map(ending -> new File(directory, name + ending)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }
}
