/**
 * A document, a clock and a network in memory, so that {@code dev.jyew.testing} can run components on a plain JVM. Start at
 * {@link dev.jyew.internal.memory.MemoryHost}. Not for apps.
 */
@NullMarked
package dev.jyew.internal.memory;

import org.jspecify.annotations.NullMarked;
