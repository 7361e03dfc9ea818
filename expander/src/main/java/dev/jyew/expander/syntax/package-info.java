/**
 * Reads the inside of {@code html} and {@code css} calls. Start at {@link dev.jyew.expander.syntax.MarkupParser}. Every
 * position is an offset into the user's file. Nothing here knows Java's types.
 */
@NullMarked
package dev.jyew.expander.syntax;

import org.jspecify.annotations.NullMarked;
