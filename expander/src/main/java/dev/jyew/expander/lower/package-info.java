/**
 * Splits parsed markup into static skeletons and the Java that fills their holes. It needs no types, so the same code
 * serves a full compile and the check of whether an edit needs one. Start at {@link dev.jyew.expander.lower.Lowering}.
 */
@NullMarked
package dev.jyew.expander.lower;

import org.jspecify.annotations.NullMarked;
