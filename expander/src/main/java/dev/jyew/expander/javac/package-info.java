/** Runs javac in this process, on expanded sources, and keeps its classes in memory. Start at {@link dev.jyew.expander.javac.JavaBuild}. */
@NullMarked
package dev.jyew.expander.javac;

import org.jspecify.annotations.NullMarked;
