/** What only {@code jyew serve} needs: patching the last module, keeping it on disk, and opening classes so that state can be carried. */
@NullMarked
package dev.jyew.compiler.hot;

import org.jspecify.annotations.NullMarked;
