/** Writes the JavaScript module that loads a program and gives it its imports. */
@NullMarked
package dev.jyew.compiler.loader;

import org.jspecify.annotations.NullMarked;
