package dev.jyew.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A project of a Gradle build. Gradle is asked through an init script, so the build needs nothing of jyew's. */
final class GradleBuild implements BuildTool {
    private static final Pattern PLACE =
            Pattern.compile("(?m)^(?:Build file|Settings file|Script) '(.+)' line: (\\d+)");
    private static final Pattern REASON = Pattern.compile("(?s)\\* What went wrong:\n(.*?)\n+\\* Try:");
    private static final int MAX_DEPTH = 4;

    private final Path directory;
    private final Downloads downloads;
    private final ProjectListener listener;
    private final Function<String, List<Path>> resolver;

    /** {@code resolver} gives the jars for {@code group:artifact:version}. */
    GradleBuild(Path directory, Downloads downloads, ProjectListener listener, Function<String, List<Path>> resolver) {
        this.directory = directory;
        this.downloads = downloads;
        this.listener = listener;
        this.resolver = resolver;
    }

    /** The directory with the build's settings file, or else the project's own. */
    static Path rootOf(Path directory) {
        return BuildFiles.upFrom(directory)
                .filter(BuildFiles::hasGradleSettings)
                .findFirst()
                .orElse(directory);
    }

    /** One of jyew's Gradle scripts. */
    static String script(String name) {
        try (InputStream in = requireNonNull(GradleBuild.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8).replace("@version@", FrameworkVersion.CARRIED);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    @Override
    public List<Path> buildFiles() {
        return scriptsIn(rootOf(directory).toFile(), 0).toList();
    }

    /**
     * The build scripts, version catalogs, lock files and properties at or below a file, skipping sources and output.
     */
    private static Stream<Path> scriptsIn(File file, int depth) {
        if (!file.isDirectory()) {
            boolean isScript = file.getName()
                            .matches(
                                    ".*\\.(gradle|gradle\\.kts|versions\\.toml)|gradle(-wrapper)?\\.properties|.*\\.lockfile")
                    || (depth <= 2 && file.getName().endsWith(".properties"));
            return isScript ? Stream.of(file.toPath()) : Stream.empty();
        }
        return depth > MAX_DEPTH
                        || (depth > 0
                                && file.getName().matches("\\.git|\\.gradle|build|dist|node_modules|java|resources"))
                ? Stream.empty()
                : Stream.ofNullable(file.listFiles())
                        .flatMap(Stream::of)
                        .sorted()
                        .flatMap(child -> scriptsIn(child, depth + 1));
    }

    @Override
    public Path root() {
        return rootOf(directory);
    }

    @Override
    public List<ModuleDescription> describeTests() {
        return run("jyewDescribeTests").modules();
    }

    private ToolRun run(String task) {
        Path gradle = ToolRun.find("gradle", directory, listener)
                .orElseThrow(() -> new Failure(
                        "This is a Gradle project, but it has no gradlew, and gradle is not on the PATH.",
                        "Install Gradle 8 or later."));
        listener.progress("Asking Gradle about " + directory.getFileName());
        ToolRun run = ToolRun.in(directory, output -> command(gradle, output, task), listener);
        if (run.hasFailed()) {
            throw failure(run);
        }
        return run;
    }

    @Override
    public Answer describe() {
        ToolRun run = run("jyewDescribe");
        Path home = Optional.ofNullable(System.getenv("GRADLE_USER_HOME"))
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".gradle"));
        List<Path> settings = Stream.of("gradle.properties", "init.gradle", "init.gradle.kts", "init.d")
                .map(home::resolve)
                .toList();
        Answer answer = run.answerFor(directory, settings, resolver);
        List<ModuleDescription> modules = new ArrayList<>(answer.modules());
        modules.set(0, modules.get(0).withInputs(buildFiles()));
        // A build script can read any file or variable, so the answer is not kept between runs.
        return new Answer(modules, answer.settings(), true, answer.frameworkVersion(), null);
    }

    private List<String> command(Path gradle, Path output, String task) throws IOException {
        Files.writeString(output.resolve("describe.gradle"), script("describe.gradle"));
        Path init = Files.writeString(output.resolve("init.gradle"), script("init.gradle"));
        List<String> command = new ArrayList<>(List.of(
                gradle.toString(),
                "--quiet",
                "--console=plain",
                "--no-configuration-cache",
                "--init-script",
                init.toString()));
        command.addAll(
                switch (downloads) {
                    case NONE -> List.of("--offline");
                    case MISSING -> List.of();
                    case REFRESH -> List.of("--refresh-dependencies");
                });
        command.add(task);
        return command;
    }

    private Failure failure(ToolRun run) {
        Matcher reason = REASON.matcher(run.output());
        Matcher place = PLACE.matcher(run.output());
        return new Failure(
                "Gradle cannot read the project:\n" + (reason.find() ? reason.group(1) : run.tail()),
                place.find() && !place.group(1).matches(".*(describe|init)\\.gradle")
                        ? ToolRun.lineOf(place.group(1), place.group(2)).orElse(null)
                        : null,
                downloads == Downloads.NONE
                        ? "If it lacks a download, run once without --offline."
                        : "`gradle classes` fails the same way. If a download has failed, -U tries it again.");
    }
}
