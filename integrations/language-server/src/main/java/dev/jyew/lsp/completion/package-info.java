/** Completion in templates. Start reading at {@link Completions}. */
@NullMarked
package dev.jyew.lsp.completion;

import org.jspecify.annotations.NullMarked;
