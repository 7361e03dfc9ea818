/**
 * Compiles an app to WebAssembly or JavaScript, through TeaVM. Start at {@link dev.jyew.compiler.AppCompiler}.
 *
 * <p>A program comes from a whole build, in {@code teavm}, or under {@code jyew serve} from the live linker, in {@code live} and
 * {@code link}. Both read classes as {@code jdk}, {@code jso} and {@code hot} have rewritten them.
 */
@NullMarked
package dev.jyew.compiler;

import org.jspecify.annotations.NullMarked;
