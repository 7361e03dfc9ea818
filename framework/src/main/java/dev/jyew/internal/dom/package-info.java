/**
 * What the framework needs from its surroundings: a document, a clock and a network. There is one implementation for
 * the browser and one, in memory, for the JVM. Not for apps.
 */
@NullMarked
package dev.jyew.internal.dom;

import org.jspecify.annotations.NullMarked;
