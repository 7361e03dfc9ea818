package dev.jyew.bundler;

import dev.jyew.expander.report.Failure;
import java.nio.file.Path;
import java.util.Collection;

/** The outcome of a build, with the files that the build read. */
public sealed interface BuildResult {
    Inputs inputs();

    /** Returns the bundle, or throws the {@link Failure} if the build failed. */
    Bundle orThrow();

    /** Returns a copy of this result with these files added to its inputs. */
    default BuildResult alsoReading(Collection<Path> files) {
        Inputs all = inputs().withSettings(files);
        return this instanceof Failed failed ? new Failed(failed.failure(), all) : new Passed(orThrow(), all);
    }

    record Passed(Bundle bundle, Inputs inputs) implements BuildResult {
        @Override
        public Bundle orThrow() {
            return bundle;
        }
    }

    record Failed(Failure failure, Inputs inputs) implements BuildResult {
        @Override
        public Bundle orThrow() {
            throw failure;
        }
    }
}
