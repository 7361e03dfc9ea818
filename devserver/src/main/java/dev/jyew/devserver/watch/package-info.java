/** Notices saved files. */
@NullMarked
package dev.jyew.devserver.watch;

import org.jspecify.annotations.NullMarked;
