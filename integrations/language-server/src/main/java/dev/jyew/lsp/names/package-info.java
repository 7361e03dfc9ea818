/**
 * What each name in a file means, in its Java and in its markup. Start reading at {@link Analysis}.
 *
 * <p>javac's elements belong to one run, so a symbol is known across files by where it is declared.
 */
@NullMarked
package dev.jyew.lsp.names;

import org.jspecify.annotations.NullMarked;
