/**
 * Rewrites a source file's {@code html}, {@code css} and codec calls into ordinary Java, on the same lines, and
 * remembers where each piece came from. Start at {@link dev.jyew.expander.expand.ParsedFile}.
 */
@NullMarked
package dev.jyew.expander.expand;

import org.jspecify.annotations.NullMarked;
