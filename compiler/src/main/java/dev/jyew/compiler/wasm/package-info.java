/** Reads and checks the WebAssembly binary format. */
@NullMarked
package dev.jyew.compiler.wasm;

import org.jspecify.annotations.NullMarked;
