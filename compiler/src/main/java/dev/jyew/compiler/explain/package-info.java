/**
 * Says what a build found in the user's terms: what is missing, what differs from the JVM, where an exception was thrown, and
 * where the bytes are. Each report has a class. {@link dev.jyew.compiler.explain.Callers} traces library code back to the user's line.
 */
@NullMarked
package dev.jyew.compiler.explain;

import org.jspecify.annotations.NullMarked;
