/**
 * Works on finished modules: {@link dev.jyew.compiler.wasm.WasmFile} reads the binary format, and
 * {@link dev.jyew.compiler.wasm.LineTable} maps addresses to source lines, for stack traces and the source map.
 */
@NullMarked
package dev.jyew.compiler.wasm;

import org.jspecify.annotations.NullMarked;
