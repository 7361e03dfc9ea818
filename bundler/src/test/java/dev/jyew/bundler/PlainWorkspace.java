package dev.jyew.bundler;

import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.Project;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.testsupport.Libraries;
import java.nio.file.Path;
import java.util.List;

/** For projects that use the framework and no tool. */
final class PlainWorkspace implements Workspace {
    @Override
    public Project project(Path directory) {
        return Libraries.projectIn(directory);
    }

    @Override
    public List<Path> resolve(String coordinates) {
        throw new AssertionError("This project needs no tools.");
    }

    @Override
    public void warn(Diagnostic warning) {}
}
