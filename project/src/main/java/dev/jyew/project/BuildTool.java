package dev.jyew.project;

import dev.jyew.expander.build.FileSet;
import dev.jyew.expander.build.ModuleDescription;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Maven or Gradle, as the source of what a module is made of. */
interface BuildTool {
    /**
     * What the tool has said of a module. It is cached as JSON.
     *
     * @param modules the module, and then those of the same build that it needs
     * @param settings the files outside the project that the answer depends on
     * @param isVolatile whether the answer can change without any file changing
     * @param frameworkVersion the version of jyew that the project names
     * @param limitation a warning, if the answer may differ from the tool's own
     */
    record Answer(
            List<ModuleDescription> modules,
            List<FileSet> settings,
            boolean isVolatile,
            String frameworkVersion,
            @Nullable String limitation) {}

    /** Describes the module, or throws a {@link dev.jyew.expander.report.Failure}. */
    Answer describe();

    /** Describes the module's tests, and any modules of the build that only they need. It fails as {@link #describe} does. */
    List<ModuleDescription> describeTests();

    /** The directory that the whole build starts from. */
    Path root();

    /** The files that may be to blame if {@link #describe} fails. */
    List<Path> buildFiles();
}
