/** A class for each kind of request, other than completion. */
@NullMarked
package dev.jyew.lsp.features;

import org.jspecify.annotations.NullMarked;
