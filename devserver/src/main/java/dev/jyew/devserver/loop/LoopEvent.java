package dev.jyew.devserver.loop;

import dev.jyew.bundler.BuildResult;
import dev.jyew.bundler.Bundle;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What {@link EditLoop} reacts to: a save, the end of some work, or a timer. */
sealed interface LoopEvent {
    /** {@code incomplete} are those of the files that were empty or missing, as a file is halfway through a save. */
    record Saved(Set<Path> files, Set<Path> incomplete) implements LoopEvent {}

    /** {@code site} shows all the files of the preview but those that were {@code refused}, and was made from {@code styles}. */
    record Previewed(Bundle site, Set<Path> styles, Set<Path> refused) implements LoopEvent {}

    /** {@code changed} are the files of the build that really held something new. */
    record BuildEnded(BuildResult result, Set<Path> changed) implements LoopEvent {}

    /** No build was needed, since its files were saved with the bytes that they had. */
    record BuildSkipped() implements LoopEvent {}

    /** The backend has been built. There are no errors if it runs. */
    record BackendBuilt(List<Diagnostic> errors) implements LoopEvent {}

    /** The time has come that the last step asked for. */
    record Tick() implements LoopEvent {}
}
