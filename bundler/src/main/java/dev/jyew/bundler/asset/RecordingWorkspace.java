package dev.jyew.bundler.asset;

import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.Project;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/** Passes everything on to another workspace, and also adds each warning to a list. */
record RecordingWorkspace(Workspace workspace, List<Diagnostic> warnings) implements Workspace {
    @Override
    public Project project(Path directory) {
        return workspace.project(directory);
    }

    @Override
    public List<Path> buildFiles(Path directory) {
        return workspace.buildFiles(directory);
    }

    @Override
    public List<Path> allSourceRoots(Path directory) {
        return workspace.allSourceRoots(directory);
    }

    @Override
    public List<Path> resolve(String coordinates) {
        return workspace.resolve(coordinates);
    }

    @Override
    public void warn(Diagnostic warning) {
        warnings.add(warning);
        workspace.warn(warning);
    }
}
