package dev.jyew.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program that a test has started, with all that it has printed so far. */
public final class Running implements AutoCloseable {
    public static final Path ROOT =
            Path.of(System.getProperty("jyew.root", "..")).toAbsolutePath().normalize();

    /** The class path of the packaged tool. */
    public static final String TOOL = ROOT.resolve("cli/target/jyew/lib") + File.separator + "*";

    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Duration TIMEOUT = Duration.ofMinutes(5);

    public final Process process;
    private final StringBuilder out = new StringBuilder();
    private final StringBuilder err = new StringBuilder();
    private final StringBuilder both = new StringBuilder();
    private int openStreams = 2;
    private int seen;

    public Running(Path directory, Map<String, String> environment, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(?i)TRUNK_.*|DISPLAY|WAYLAND_DISPLAY|BROWSER"));
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        collect(process.getInputStream(), out);
        collect(process.getErrorStream(), err);
    }

    /** The packaged tool, started as its launcher would. */
    public static Running jyew(
            Path directory, Map<String, String> environment, List<String> javaOptions, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(JAVA, "-XX:+UseParallelGC", "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8"));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", TOOL, "dev.jyew.cli.Main"));
        command.addAll(List.of(arguments));
        return new Running(directory, environment, command);
    }

    public static Running jyew(Path directory, String... arguments) {
        return jyew(directory, Map.of(), List.of(), arguments);
    }

    /** A program from the PATH, such as mvn or npm. */
    public static Running program(Path directory, String name, String... arguments) {
        return new Running(
                directory,
                Map.of(),
                Stream.concat(Stream.of(File.separatorChar == '\\' ? name + ".cmd" : name), Stream.of(arguments))
                        .toList());
    }

    private void collect(InputStream stream, StringBuilder own) {
        Thread reader = new Thread(() -> {
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
                lines.lines().forEach(line -> add(own, line + "\n"));
            } catch (IOException | UncheckedIOException ended) {
                // The process was killed.
            } finally {
                add(own, null);
            }
        });
        reader.setDaemon(true);
        reader.start();
    }

    private synchronized void add(StringBuilder own, String line) {
        if (line == null) {
            openStreams--;
        } else {
            own.append(line);
            both.append(line);
        }
        notifyAll();
    }

    public synchronized String out() {
        return out.toString();
    }

    public synchronized String err() {
        return err.toString();
    }

    public synchronized String output() {
        return both.toString();
    }

    private synchronized void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        while (!condition.getAsBoolean()) {
            if (openStreams == 0 || System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain for " + what + ". The output was:\n" + both);
            }
            try {
                wait(1000);
            } catch (InterruptedException interrupted) {
                throw new AssertionError(interrupted);
            }
        }
    }

    /** Waits for output that matches, after whatever the last call matched, and returns its first group or all of it. */
    public synchronized String awaitOutput(String regex) {
        Pattern pattern = Pattern.compile(regex);
        await("`" + regex + "`", () -> pattern.matcher(both).find(seen));
        Matcher match = pattern.matcher(both);
        assertThat(match.find(seen)).isTrue();
        seen = match.end();
        return match.group(Math.min(1, match.groupCount()));
    }

    public int exitCode() {
        await("the end", () -> openStreams == 0);
        return process.onExit().join().exitValue();
    }

    public Running succeeds() {
        assertThat(exitCode()).as(this::output).isZero();
        return this;
    }

    /** Waits for a failure that is told in words, and returns them. */
    public String fails(int code) {
        assertThat(exitCode()).as(this::output).isEqualTo(code);
        assertThat(err()).doesNotContain("\tat ");
        return err();
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
