/** The files that an editor has open, and the projects that they are in. Start reading at {@link Workspace}. */
@NullMarked
package dev.jyew.lsp.workspace;

import org.jspecify.annotations.NullMarked;
