/**
 * Copies a graph of objects from one module to the next, by reflection, as text. The compiler makes the classes that
 * can be carried reflectable and gives each a constructor that takes a {@link dev.jyew.internal.hot.state.Blank}. Only the
 * module that {@code jyew serve} builds reaches this. Not for apps.
 *
 * <p>The text is a series of entries, each a count and that many strings, each string after its length. An entry starts
 * with a letter for its kind, and refers to others by their position.
 */
@NullMarked
package dev.jyew.internal.hot;

import org.jspecify.annotations.NullMarked;
