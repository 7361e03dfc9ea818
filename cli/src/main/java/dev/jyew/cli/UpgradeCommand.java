package dev.jyew.cli;

import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.project.Downloads;
import dev.jyew.project.ProjectSetup;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "upgrade",
        description = "Moves the project to this version of jyew.",
        footer = {"", "Example:", "  jyew upgrade --config shop"})
final class UpgradeCommand extends Subcommand {
    @Option(names = "--no-repository", description = "Put no jars in the project, as your own repository has them.")
    private boolean noRepository;

    @Override
    public void run() {
        Path directory = settings().projectDirectory();
        ProjectSetup project = new ProjectSetup(directory, Home.carriedJars());
        if (!project.hasBuildFile()) {
            throw new Failure(
                    "There is no pom.xml or build.gradle(.kts) in " + directory + ".",
                    "Run this in the project's directory, or name that with --config.");
        }
        if (project.isMaven()) {
            projects(directory, Downloads.NONE).installCarriedJars();
        }
        List<String> changes = project.upgrade(!noRepository);
        changes.forEach(terminal()::info);
        if (changes.isEmpty()) {
            terminal().info("The project already names jyew " + FrameworkVersion.CARRIED + ".");
        }
    }
}
