/** Represents a built site, and writes it to disk without deleting any of the user's own files. */
@NullMarked
package dev.jyew.bundler.site;

import org.jspecify.annotations.NullMarked;
