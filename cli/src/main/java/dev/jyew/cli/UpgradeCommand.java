package dev.jyew.cli;

import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.project.ProjectReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "upgrade",
        description = "Makes the project's poms name this version of jyew.",
        footer = {"", "Example:", "  jyew upgrade --config shop"})
final class UpgradeCommand extends Subcommand {
    @Override
    public void run() {
        Path directory = settings().projectDirectory();
        Path pom = directory.resolve("pom.xml");
        if (!Files.isRegularFile(pom)) {
            throw new Failure(
                    "There is no pom.xml in " + directory + ".",
                    "Run this in the project's directory, or name that with --config.");
        }
        List<ProjectReader.Upgraded> outdated = projects(true).upgrade(pom);
        for (ProjectReader.Upgraded each : outdated) {
            terminal()
                    .info(directory.relativize(each.place().file()) + ":"
                            + each.place().line() + ": " + each.oldVersion() + " is now " + FrameworkVersion.CARRIED);
        }
        if (outdated.isEmpty()) {
            terminal().info("The project already names jyew " + FrameworkVersion.CARRIED + ".");
        }
    }
}
