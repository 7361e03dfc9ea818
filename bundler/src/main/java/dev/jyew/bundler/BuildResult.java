package dev.jyew.bundler;

import dev.jyew.expander.report.Failure;
import java.nio.file.Path;
import java.util.Collection;

/** How a build ended, and what it read on the way. */
public sealed interface BuildResult {
    Inputs inputs();

    /** The site, or else this throws the {@link Failure}. */
    Bundle orThrow();

    /** The same result, which also depends on these files. */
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
