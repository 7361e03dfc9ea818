/** Says what a build found in the user's terms: what is missing, what differs from the JVM, and where the bytes are. */
@NullMarked
package dev.jyew.compiler.explain;

import org.jspecify.annotations.NullMarked;
