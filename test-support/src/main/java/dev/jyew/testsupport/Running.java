package dev.jyew.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A program that a test has started, with all that it has printed so far. */
public final class Running extends Transcript {
    public static final Path ROOT = findRoot();

    /** The class path of the packaged tool. */
    public static final String TOOL = ROOT.resolve("cli/target/jyew/lib") + File.separator + "*";

    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Turns off the JVM's optimising compiler. It would nearly double a short run's processor time, and not end it sooner. */
    public static final String QUICK_JIT = "-XX:TieredStopAtLevel=1";

    public final Process process;

    public Running(Path directory, Map<String, String> environment, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(?i)TRUNK_.*|DISPLAY|WAYLAND_DISPLAY|BROWSER"));
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        collect(process.getInputStream(), false);
        collect(process.getErrorStream(), true);
    }

    /** The packaged tool, started as its launcher would. */
    public static Running jyew(
            Path directory, Map<String, String> environment, List<String> javaOptions, String... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:+UseParallelGC", QUICK_JIT, "-Dfile.encoding=UTF-8"));
        command.addAll(ClassArchive.OPTIONS);
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", TOOL, "dev.jyew.cli.Main"));
        command.addAll(List.of(arguments));
        return new Running(directory, environment, command);
    }

    public static Running jyew(Path directory, String... arguments) {
        return jyew(directory, Map.of(), List.of(), arguments);
    }

    /** A Spring Boot jar, on a free port of loopback. {@link #springBootUrl} gives its address. */
    public static Running springBoot(Path directory, String jar, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(JAVA, QUICK_JIT, "-jar", jar, "--server.port=0", "--server.address=127.0.0.1"));
        command.addAll(List.of(arguments));
        return new Running(directory, Map.of(), command);
    }

    /** Waits until Spring Boot listens. */
    public String springBootUrl() {
        return "http://127.0.0.1:" + awaitOutput("started on port (\\d+)") + "/";
    }

    /** A program from the PATH, such as mvn or npm. */
    public static Running program(Path directory, String name, String... arguments) {
        return new Running(
                directory,
                Map.of(),
                Stream.concat(Stream.of(File.separatorChar == '\\' ? name + ".cmd" : name), Stream.of(arguments))
                        .toList());
    }

    /** The checkout, which holds the code of this class. */
    private static Path findRoot() {
        Path code = Path.of(URI.create(Running.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        return Path.of(System.getProperty("jyew.root", code.resolve("../../..").toString()))
                .toAbsolutePath()
                .normalize();
    }

    private void collect(InputStream stream, boolean isError) {
        Thread reader = new Thread(() -> {
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
                lines.lines().forEach(line -> print(line, isError));
            } catch (IOException | UncheckedIOException ended) {
                // The process was killed.
            } finally {
                streamEnded();
            }
        });
        reader.setDaemon(true);
        reader.start();
    }

    public int exitCode() {
        awaitEnd();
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
