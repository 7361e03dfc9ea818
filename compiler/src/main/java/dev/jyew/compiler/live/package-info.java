/**
 * The live linker, which builds the modules of {@code jyew serve}. It keeps TeaVM's analyser and generator open, has them compile
 * one method at a time as {@link dev.jyew.compiler.link} asks for it, and keeps the result until an edit makes it stale. Start at
 * {@link dev.jyew.compiler.live.LiveLinker}.
 */
@NullMarked
package dev.jyew.compiler.live;

import org.jspecify.annotations.NullMarked;
