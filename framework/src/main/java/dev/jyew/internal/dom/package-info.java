/**
 * The interfaces for what the framework needs from its surroundings: a document, a clock and a network. The
 * {@code browser}, {@code memory} and {@code server} packages implement them. Start at {@link dev.jyew.internal.dom.Host}.
 * The format of a skeleton is here too, since each of them reads it. Not for apps.
 */
@NullMarked
package dev.jyew.internal.dom;

import org.jspecify.annotations.NullMarked;
