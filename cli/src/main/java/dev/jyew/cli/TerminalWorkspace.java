package dev.jyew.cli;

import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.Project;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.project.ProjectReader;
import java.nio.file.Path;
import java.util.List;

/** Gives the bundler its projects and tools, and prints its warnings. */
record TerminalWorkspace(ProjectReader projects, Terminal terminal) implements Workspace {
    @Override
    public Project project(Path directory) {
        return projects.read(directory);
    }

    @Override
    public List<Path> buildFiles(Path directory) {
        return projects.buildFiles(directory);
    }

    @Override
    public List<Path> resolve(String coordinates) {
        return projects.resolve(coordinates);
    }

    @Override
    public void warn(Diagnostic warning) {
        terminal.warn(warning);
    }
}
