/** Keeps the last build on disk, so that the next {@code jyew serve} only compiles what has changed since. */
@NullMarked
package dev.jyew.compiler.cache;

import org.jspecify.annotations.NullMarked;
