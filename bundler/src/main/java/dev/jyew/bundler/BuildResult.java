package dev.jyew.bundler;

import dev.jyew.expander.report.Failure;
/** How a build ended, and what it read on the way. */
public sealed interface BuildResult {
    Inputs inputs();

    /** The site, or else this throws the {@link Failure}. */
    Bundle orThrow();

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
