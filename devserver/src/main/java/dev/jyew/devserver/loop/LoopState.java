package dev.jyew.devserver.loop;

import dev.jyew.bundler.Bundle;
import dev.jyew.bundler.Inputs;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the edit loop knows. Times are milliseconds on one clock.
 *
 * @param edits the saved files that no build has taken yet
 * @param site the newest site, with what has been previewed. There is none until a build has passed.
 * @param inputs what that site was made from
 * @param build the build that is running
 * @param preview the preview that is running
 * @param previewIsOutdated whether a build has replaced the site that the running preview started from
 * @param heldBuild a build that has passed, but is not published until the edits that were previewed during it are in it
 * @param saveCacheAt when to save the module for the next start, if nothing else happens
 */
record LoopState(
        Map<Path, Edit> edits,
        @Nullable Bundle site,
        Inputs inputs,
        @Nullable Task build,
        @Nullable Task preview,
        boolean previewIsOutdated,
        @Nullable Task heldBuild,
        Errors errors,
        long saveCacheAt) {
    static final long NEVER = Long.MAX_VALUE;

    /** No site, and no work under way. */
    static final LoopState EMPTY =
            new LoopState(Map.of(), null, Inputs.NONE, null, null, false, null, Errors.NONE, NEVER);

    /**
     * The state to recover with if {@link EditLoop#next} has thrown for the event. It keeps only the work that is still
     * running, so the next save builds everything.
     */
    LoopState afterBugIn(LoopEvent event) {
        boolean buildEnded = event instanceof LoopEvent.BuildEnded || event instanceof LoopEvent.BuildSkipped;
        Task running = event instanceof LoopEvent.Previewed ? null : preview;
        return new LoopState(
                Map.of(),
                null,
                Inputs.NONE,
                buildEnded ? null : build,
                running,
                running != null,
                null,
                Errors.NONE,
                NEVER);
    }

    /** Where the latest save of a file stands. */
    enum Stage {
        /** The file is empty or missing, so the rest of the save may be on its way. */
        INCOMPLETE,
        SAVED,
        /** The last build did not read the file, but the running build or preview may. */
        MAYBE_INPUT,
        PREVIEWING,
        /** Open pages show it, but the module or the running build does not have it. */
        PREVIEWED,
        TO_BUILD
    }

    record Edit(Stage stage, long savedAt) {}

    /**
     * @param ofBuild the errors of the last build
     * @param announceAt when to show and print {@code ofBuild}, or {@link #NEVER} if that is done
     * @param shown the build errors that open pages show now
     * @param backendUnreported whether {@code ofBackend} is yet to be printed
     */
    record Errors(
            List<Diagnostic> ofBuild,
            long announceAt,
            List<Diagnostic> shown,
            List<Diagnostic> ofBackend,
            boolean backendUnreported) {
        static final Errors NONE = new Errors(List.of(), NEVER, List.of(), List.of(), false);

        Errors afterFailure(List<Diagnostic> errors, long at) {
            return new Errors(errors, at, shown, ofBackend, backendUnreported);
        }

        Errors afterPass() {
            return new Errors(List.of(), NEVER, List.of(), ofBackend, backendUnreported);
        }

        Errors announced() {
            return new Errors(ofBuild, NEVER, ofBuild, ofBackend, backendUnreported);
        }

        Errors withBackend(List<Diagnostic> errors, boolean isUnreported) {
            return new Errors(ofBuild, announceAt, shown, errors, isUnreported);
        }

        /** A source that the site and the backend share gives both the same error. */
        List<Diagnostic> forPages() {
            return Stream.concat(shown.stream(), ofBackend.stream()).distinct().toList();
        }
    }
}
