/**
 * A built {@link dev.jyew.bundler.site.Site}, and {@link dev.jyew.bundler.site.Dist}, which writes one to disk without deleting any
 * of the user's own files.
 */
@NullMarked
package dev.jyew.bundler.site;

import org.jspecify.annotations.NullMarked;
