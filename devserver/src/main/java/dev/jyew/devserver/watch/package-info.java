/**
 * Reports changed files, leaving out build output and editors' temporary files.
 * Start at {@link dev.jyew.devserver.watch.Watcher}.
 */
@NullMarked
package dev.jyew.devserver.watch;

import org.jspecify.annotations.NullMarked;
