package dev.jyew.project;

import dev.jyew.expander.Project;
import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.build.Modules;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Reads the modules of a Maven or Gradle project. A module is only read again when one of its build files has changed. */
public final class ProjectReader {
    private final Path projectDirectory;
    private final CarriedJars carried;
    private final Downloads downloads;
    private final ProjectListener listener;
    private final Map<Path, AnswerCache> caches = new ConcurrentHashMap<>();

    /** Held while a build tool runs, since two runs would write the same files. */
    private final Object toolLock = new Object();

    /** {@code carriedJars} is the directory of the jars that jyew comes with. */
    public ProjectReader(Path projectDirectory, Path carriedJars, Downloads downloads, ProjectListener listener) {
        this.projectDirectory = projectDirectory;
        this.downloads = downloads;
        this.listener = listener;
        carried = new CarriedJars(carriedJars);
    }

    /** The sources and class path of the module in a directory. */
    public Project read(Path directory) {
        return projectOf(directory, List.of());
    }

    /**
     * As {@link #read}, with the module's tests added. The project's {@link Project#ownRoots} are those of the tests.
     */
    public Project readTests(Path directory) {
        // The main sources are described first: that installs jyew's jars, and explains a broken build file best.
        answerFor(directory);
        List<ModuleDescription> tests;
        synchronized (toolLock) {
            tests = requireTool(directory).describeTests();
        }
        // The main sources take the place of their classes, which may be stale or missing.
        return projectOf(
                directory,
                tests.stream()
                        .map(module -> module.withLibraries(module.libraries().stream()
                                .filter(library -> library.module().isEmpty()
                                        && library.file().endsWith(".jar"))
                                .toList()))
                        .toList());
    }

    /** The directory of the whole build that a module is part of. */
    public Path rootOf(Path directory) {
        return requireTool(directory).root();
    }

    private BuildTool requireTool(Path directory) {
        return toolOf(directory)
                .orElseThrow(() -> new Failure(
                        "There is no pom.xml or build.gradle(.kts) in " + directory + ".",
                        "jyew takes the app's dependencies from it. `jyew new` writes one to copy from."));
    }

    /** The project of {@code tests}, which may be empty, and of the module's main sources. It reports their warnings. */
    private Project projectOf(Path directory, List<ModuleDescription> tests) {
        BuildTool.Answer answer = answerFor(directory);
        Modules modules = new Modules(Stream.concat(tests.stream(), answer.modules().stream())
                .map(module -> module.withFrameworkAt(carried.framework()))
                .toList());
        if (!answer.frameworkVersion().equals(FrameworkVersion.CARRIED)) {
            listener.warn(FrameworkVersion.replacementNotice(answer.frameworkVersion()));
        }
        Optional.ofNullable(answer.limitation()).ifPresent(text -> listener.warn(Diagnostic.warning(text, null, null)));
        modules.warnings().forEach(listener::warn);
        return modules.project(
                BuildFiles.workDirectoryOf(directory).resolve("resources"),
                cacheOf(directory).fingerprint());
    }

    /** The build tool's description of the module's main sources, from the cache if that is still valid. */
    private BuildTool.Answer answerFor(Path directory) {
        BuildTool tool = requireTool(directory);
        AnswerCache cache = cacheOf(directory);
        try {
            Optional<BuildTool.Answer> cached = cache.valid();
            return cached.isPresent() ? cached.get() : ask(tool, cache, directory);
        } catch (IOException error) {
            throw Failure.couldNot("read the build files of " + directory, error);
        }
    }

    private static void requireWritable(Path workDirectory) {
        try {
            Files.delete(Files.createTempFile(Files.createDirectories(workDirectory), "probe", null));
        } catch (IOException error) {
            Failure failure = new Failure(
                    "jyew cannot write to " + workDirectory + ", where it keeps its work.",
                    "Make that a directory that you may write to. One that a build in a container or under sudo has left may belong to root.");
            failure.initCause(error);
            throw failure;
        }
    }

    private BuildTool.Answer ask(BuildTool tool, AnswerCache cache, Path directory) throws IOException {
        requireWritable(BuildFiles.workDirectoryOf(directory));
        synchronized (toolLock) {
            long asked = System.currentTimeMillis();
            BuildTool.Answer answer = tool.describe();
            cache.put(answer, asked);
            return answer;
        }
    }

    /** The files that may be to blame if {@link #read} fails. */
    public List<Path> buildFiles(Path directory) {
        return Stream.concat(
                        toolOf(directory).stream().flatMap(tool -> tool.buildFiles().stream()),
                        cacheOf(directory).lastInputs())
                .distinct()
                .toList();
    }

    private AnswerCache cacheOf(Path directory) {
        return caches.computeIfAbsent(directory, key -> new AnswerCache(directory, downloads == Downloads.REFRESH));
    }

    private Optional<BuildTool> toolOf(Path directory) {
        return BuildFiles.in(directory)
                .map(file -> file.endsWith(BuildFiles.POM)
                        ? new MavenBuild(directory, carried, downloads, listener)
                        : new GradleBuild(directory, downloads, listener, this::resolve));
    }

    /** The jars of {@code group:artifact:version} and its dependencies, downloaded if need be. */
    public List<Path> resolve(String coordinates) {
        try (MavenResolver resolver = new MavenResolver(projectDirectory, downloads, listener)) {
            carried.installInto(resolver.localRepository());
            return resolver.resolve(coordinates);
        }
    }

    /** Puts jyew's jars in the local Maven repository, where a project's own build looks first, and returns its path. */
    public Path installCarriedJars() {
        try (MavenResolver resolver = new MavenResolver(projectDirectory, Downloads.NONE, listener)) {
            carried.installInto(resolver.localRepository());
            return resolver.localRepository();
        }
    }
}
