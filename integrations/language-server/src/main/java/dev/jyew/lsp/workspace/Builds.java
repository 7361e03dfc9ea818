package dev.jyew.lsp.workspace;

import dev.jyew.expander.Project;
import java.nio.file.Path;
import java.util.List;

/** What Maven or Gradle says of the module in a directory. Each method may throw a {@code Failure}. */
public interface Builds {
    Project mainSources(Path module);

    Project tests(Path module);

    /** The files that those answers come from. */
    List<Path> buildFiles(Path module);

    /** The directory of the whole build. */
    Path rootOf(Path module);
}
