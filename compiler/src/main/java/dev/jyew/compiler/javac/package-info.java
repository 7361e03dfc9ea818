/** Runs javac in this process, on expanded sources, and keeps its classes in memory. Start at {@link dev.jyew.compiler.javac.JavaBuild}. */
@NullMarked
package dev.jyew.compiler.javac;

import org.jspecify.annotations.NullMarked;
