/**
 * Keeps the last build on disk, so that the next {@code jyew serve} only compiles what has changed since. Start at
 * {@link dev.jyew.compiler.cache.CacheFile}, the format that both caches use.
 */
@NullMarked
package dev.jyew.compiler.cache;

import org.jspecify.annotations.NullMarked;
