/** A built site as a value, and writing one to disk without ever losing a file of the user's. */
@NullMarked
package dev.jyew.bundler.site;

import org.jspecify.annotations.NullMarked;
