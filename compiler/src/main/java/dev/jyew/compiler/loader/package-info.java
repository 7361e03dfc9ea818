/**
 * Writes the JavaScript module that loads a program and gives it its imports. Start at {@link dev.jyew.compiler.loader.Loader}.
 * The scripts themselves are in this package's resources.
 */
@NullMarked
package dev.jyew.compiler.loader;

import org.jspecify.annotations.NullMarked;
