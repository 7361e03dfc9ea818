/** Compiles and runs the project's own backend, and starts it again when its sources change. */
@NullMarked
package dev.jyew.devserver.backend;

import org.jspecify.annotations.NullMarked;
