/**
 * The live linker, which builds the modules of {@code jyew serve}. It keeps TeaVM's analyser and generator open, that is, alive
 * between edits. It has them compile one method at a time as {@link dev.jyew.compiler.link} asks for it, and keeps the result
 * until an edit makes it stale. Start at {@link dev.jyew.compiler.live.LiveLinker}, and then {@code OpenProgram}.
 *
 * <p>{@code FrontEnd} supplies the classes, and {@code Changes} says which are stale. {@code Generator} holds the parts that turn
 * them into TeaVM's model of WebAssembly, and {@code Encoder} turns that model into the linker's symbols.
 */
@NullMarked
package dev.jyew.compiler.live;

import org.jspecify.annotations.NullMarked;
