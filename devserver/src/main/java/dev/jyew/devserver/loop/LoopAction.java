package dev.jyew.devserver.loop;

import dev.jyew.bundler.Bundle;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link EditLoop} asks {@link Coordinator} to do. */
sealed interface LoopAction {
    /** Shows the files' changes on top of the site, with no compile. {@link LoopEvent.Previewed} follows. */
    record StartPreview(Bundle site, Set<Path> files) implements LoopAction {}

    /**
     * {@link LoopEvent.BuildEnded} or {@link LoopEvent.BuildSkipped} follows.
     *
     * @param reusable the last site, if only Java has changed since it was made
     */
    record StartBuild(Task task, @Nullable Bundle reusable) implements LoopAction {}

    /** Gives open pages the site and the errors. If that changes anything for them, the task is logged. */
    record Publish(
            @Nullable Bundle site,
            List<Diagnostic> errors,
            @Nullable Task task) implements LoopAction {}

    /** Prints errors in the terminal. */
    record Report(List<Diagnostic> errors) implements LoopAction {}

    /** Warms up the compiler and the JIT, until a save needs a build or a preview. */
    record WarmUp(Bundle site) implements LoopAction {}

    record SaveModuleCache() implements LoopAction {}
}
