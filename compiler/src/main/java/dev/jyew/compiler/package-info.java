/**
 * Java sources to WebAssembly. It is handed source roots and a class path, and knows nothing of poms or pages. Start at
 * {@link dev.jyew.compiler.AppCompiler}.
 */
@NullMarked
package dev.jyew.compiler;

import org.jspecify.annotations.NullMarked;
