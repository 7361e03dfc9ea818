package dev.jyew.project;

import com.google.gson.Gson;
import dev.jyew.expander.build.FileSet;
import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.FileTree;
import dev.jyew.expander.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One run of Maven or Gradle that describes modules.
 *
 * @param modules what it has described; empty if it has failed
 */
record ToolRun(boolean hasFailed, String output, List<ModuleDescription> modules) {
    /**
     * Makes the command line, given a temporary directory. The tool writes a JSON file for each module there, and the
     * command may put scripts there.
     */
    interface Command {
        List<String> writingTo(Path directory) throws IOException;
    }

    /** The project's wrapper, such as mvnw, in the directory or one above it, or else the program on the PATH. */
    static Optional<Path> find(String program, Path directory, ProjectListener listener) {
        String wrapper = program + "w";
        Optional<Path> home = BuildFiles.upFrom(directory)
                .filter(each -> Files.isRegularFile(each.resolve(wrapper)))
                .findFirst();
        Optional<Path> own = home.flatMap(each -> Processes.find(wrapper, List.of(each)));
        if (home.isPresent() && own.isEmpty()) {
            listener.warn(Diagnostic.warning(
                    "The project's " + wrapper + " cannot be run, so jyew looks for " + program + " on the PATH.",
                    null,
                    "Run `chmod +x " + wrapper + "` in " + home.get() + "."));
        }
        return own.or(() -> Processes.find(program, List.of()));
    }

    static ToolRun in(Path workingDirectory, Command command, ProjectListener listener) {
        try {
            Path directory = Files.createTempDirectory("jyew-modules");
            try {
                List<String> words = command.writingTo(directory);
                listener.detail(String.join(" ", words));
                // To a file, since a daemon that the tool starts could hold a pipe open.
                Path log = directory.resolve("log");
                Process process = Processes.start(new ProcessBuilder(words)
                        .directory(workingDirectory.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile()));
                process.getOutputStream().close();
                boolean hasFailed = Processes.await(process) != 0;
                String output = new String(Files.readAllBytes(log), System.getProperty("native.encoding"));
                return new ToolRun(
                        hasFailed, output.replace("\r\n", "\n"), hasFailed ? List.of() : descriptionsIn(directory));
            } finally {
                // On Windows, a daemon may still have the log open.
                FileTree.list(directory, false)
                        .values()
                        .forEach(file -> file.toFile().delete());
                directory.toFile().delete();
            }
        } catch (IOException error) {
            throw Failure.couldNot("run the project's build tool", error);
        }
    }

    private static List<ModuleDescription> descriptionsIn(Path directory) throws IOException {
        List<ModuleDescription> modules = new ArrayList<>();
        for (Path file : FileTree.list(directory, false).values()) {
            if (file.toString().endsWith(".json")) {
                modules.add(new Gson().fromJson(Files.readString(file), ModuleDescription.class));
            }
        }
        return modules;
    }

    /** The last lines of the output, without the frames of stack traces. */
    String tail() {
        List<String> lines = output.lines()
                .filter(line -> !line.matches("\\s+(at |\\.\\.\\. ).*|\\s*"))
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - 20), lines.size()));
    }

    /** The line of a build file, if that can be read. */
    static Optional<Span> lineOf(String file, String line) {
        try {
            return Optional.of(
                    SourceText.read(Path.of(file), PomFile.MAX_MEGABYTES).spanInLine(Integer.parseInt(line)));
        } catch (Failure | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    /**
     * The answer for the module in a directory. If that names another version of the framework, the carried one takes
     * its place, with the jars that {@code resolver} finds.
     */
    BuildTool.Answer answerFor(Path directory, List<Path> settings, Function<String, List<Path>> resolver) {
        List<ModuleDescription> needed = Siblings.neededBy(directory, modules);
        if (needed.isEmpty()) {
            throw new Failure(
                    "The build has no Java module in " + directory + ".",
                    "Name the app's module in index.html, as in <link data-trunk rel=\"java\" href=\"frontend\">.");
        }
        String version = needed.stream()
                .flatMap(module -> module.otherFramework().stream())
                .findFirst()
                .orElse(FrameworkVersion.CARRIED);
        FrameworkVersion.requireNotNewer(version, "The project", null);
        return new BuildTool.Answer(
                needed.stream()
                        .map(module -> module.withCarriedFramework(resolver))
                        .toList(),
                settings.stream().map(FileSet::of).toList(),
                needed.stream().anyMatch(ModuleDescription::isVolatile),
                version,
                null);
    }
}
