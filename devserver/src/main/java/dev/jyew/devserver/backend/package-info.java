/**
 * Compiles and runs the project's own backend, and starts it again when its sources change.
 * Start at {@link dev.jyew.devserver.backend.BackendLoop}.
 */
@NullMarked
package dev.jyew.devserver.backend;

import org.jspecify.annotations.NullMarked;
