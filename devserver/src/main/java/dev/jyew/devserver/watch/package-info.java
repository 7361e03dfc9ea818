/** Notices saved files and turns them into the least work that brings the site up to date. Start at {@link dev.jyew.devserver.watch.BuildLoop}. */
@NullMarked
package dev.jyew.devserver.watch;

import org.jspecify.annotations.NullMarked;
