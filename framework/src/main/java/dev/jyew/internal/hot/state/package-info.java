/**
 * Copies a graph of objects from one module to the next, by reflection, as text. A value arrives exactly, or its reader throws
 * {@link dev.jyew.internal.hot.state.CannotCarry}. Not for apps.
 *
 * <p>The compiler's {@code CarriedClasses} decides which classes are understood. It makes their fields reflectable, and gives
 * each a constructor that takes a {@link dev.jyew.internal.hot.state.Blank}.
 */
@NullMarked
package dev.jyew.internal.hot.state;

import org.jspecify.annotations.NullMarked;
