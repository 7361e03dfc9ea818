package dev.jyew.bundler.tools;

import dev.jyew.expander.Project;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/** What the bundler needs from whoever runs it: the command line, or Maven. */
public interface Workspace {
    /** The sources and class path of the Maven project in a directory. */
    Project project(Path directory);

    /** The jars of {@code group:artifact:version} and its dependencies, downloaded if need be. */
    List<Path> resolve(String coordinates);

    void warn(Diagnostic warning);
}
