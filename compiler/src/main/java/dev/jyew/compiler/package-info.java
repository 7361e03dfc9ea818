/** Class files to WebAssembly or JavaScript, through TeaVM. Start at {@link dev.jyew.compiler.AppCompiler}. */
@NullMarked
package dev.jyew.compiler;

import org.jspecify.annotations.NullMarked;
