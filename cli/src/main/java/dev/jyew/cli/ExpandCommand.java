package dev.jyew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.expander.Project;
import dev.jyew.expander.Templates;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.Jdk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.*;

@Command(
        name = "expand",
        description = "Prints the Java that a file's templates become.",
        footer = {"", "Example:", "  jyew expand src/main/java/app/Counter.java"})
final class ExpandCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A Java file of a project.")
    private Path file = Path.of("");

    @Override
    public void run() {
        Jdk.require();
        Path source;
        try {
            source = file.toRealPath();
        } catch (IOException error) {
            throw Failure.couldNot("read the file", error);
        }
        Path module = BuildFiles.moduleOf(source)
                .orElseThrow(() -> new Failure(
                        file + " is not in a project: there is no pom.xml or build.gradle(.kts) above it.",
                        "Props and codecs are looked up in the project's other files."));
        Project project = projects(BuildConfig.of(settings())).read(module);
        try (Templates templates = new Templates(project.classPath(), project.compiler())) {
            Templates.Expanded expanded = templates.expand(
                    project.sourceRoots().stream().anyMatch(source::startsWith)
                            ? project.sourceRoots()
                            : Stream.concat(project.sourceRoots().stream(), Stream.of(source))
                                    .toList());
            String java = expanded.java().get(source);
            if (java == null) {
                throw new Failure(file + " is not a Java source file.", null);
            }
            System.out.writeBytes(java.getBytes(UTF_8));
            System.out.flush();
            List<Diagnostic> errors = expanded.errors().stream()
                    .filter(error -> error.span() != null && error.span().file().equals(source))
                    .toList();
            if (!errors.isEmpty()) {
                throw new Failure(errors);
            }
        }
    }
}
