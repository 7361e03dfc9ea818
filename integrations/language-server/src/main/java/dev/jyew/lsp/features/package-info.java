/**
 * A class for each kind of request other than completion: {@link Diagnostics}, {@link QuickFixes}, {@link Navigation},
 * {@link Colouring} and {@link Renaming}. A rename finds its {@code Target}, makes a {@code RenamePlan}, and has
 * {@code RenameTrial} compile the result in memory before the editor gets it.
 */
@NullMarked
package dev.jyew.lsp.features;

import org.jspecify.annotations.NullMarked;
