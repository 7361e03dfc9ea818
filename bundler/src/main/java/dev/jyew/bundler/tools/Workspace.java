package dev.jyew.bundler.tools;

import dev.jyew.expander.Project;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/** What the bundler needs from whoever runs it: the command line, Maven or Gradle. */
public interface Workspace {
    /** The sources and class path of the module in a directory. */
    Project project(Path directory);

    /** The files that may be to blame if {@link #project} fails. */
    default List<Path> buildFiles(Path directory) {
        return List.of();
    }

    /** The source roots of the module, and of those of the same build that it uses. */
    default List<Path> allSourceRoots(Path directory) {
        return project(directory).sourceRoots();
    }

    /** The jars of {@code group:artifact:version} and its dependencies, downloaded if need be. */
    List<Path> resolve(String coordinates);

    void warn(Diagnostic warning);
}
