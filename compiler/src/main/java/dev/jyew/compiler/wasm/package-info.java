/** Turns classes into a WebAssembly module with TeaVM, in this process. Start at {@link dev.jyew.compiler.wasm.WasmBuild}. */
@NullMarked
package dev.jyew.compiler.wasm;

import org.jspecify.annotations.NullMarked;
