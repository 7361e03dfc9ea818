/**
 * The language server. It runs beside the editor's own Java support, and adds what that cannot see: the inside of
 * templates. Start reading at {@link JyewLanguageServer}.
 */
@NullMarked
package dev.jyew.lsp;

import org.jspecify.annotations.NullMarked;
