package dev.jyew.compiler.wasm;

/**
 * The source lines of one function's code.
 *
 * @param file the source file, relative to its source root
 * @param changes pairs of an offset in the function and the line that starts there, which is zero if the code has no source
 */
public record MethodLines(String className, String method, String file, int[] changes) {}
