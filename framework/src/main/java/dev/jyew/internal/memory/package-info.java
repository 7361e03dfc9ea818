/** A document, a clock and a network in memory, so that components run on a plain JVM. Not for apps. */
@NullMarked
package dev.jyew.internal.memory;

import org.jspecify.annotations.NullMarked;
