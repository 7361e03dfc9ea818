package dev.jyew.devserver.loop;

import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import dev.jyew.bundler.Bundle;
import java.util.Set;
import dev.jyew.expander.report.Diagnostic;
import java.util.List;
/** Something to do. */
sealed interface Action {
    /** Shows the files' changes on top of the site, with no compile. {@link Event.Previewed} follows. */
    record StartPreview(Bundle site, Set<Path> files) implements Action {}

    /**
     * {@link Event.BuildEnded} or {@link Event.BuildSkipped} follows.
     *
     * @param reusable the last site, if only Java has changed since it was made
     */
    record StartBuild(Task task, @Nullable Bundle reusable) implements Action {}

    /** Gives open pages the site and the errors. If that changes anything for them, the task is logged. */
    record Publish(@Nullable Bundle site, List<Diagnostic> errors, @Nullable Task task) implements Action {}

    /** Prints errors in the terminal. */
    record Report(List<Diagnostic> errors) implements Action {}

    /** Lets the JIT compile the code that the first edit will run. */
    record WarmUp(Bundle site) implements Action {}

    record SaveModuleCache() implements Action {}
}
