/**
 * Links a WebAssembly module from pieces that are each encoded once. A piece names the others by
 * {@link dev.jyew.compiler.link.Symbol}, and gets their numbers only when a module is written. This package knows nothing of
 * TeaVM. Start at {@link dev.jyew.compiler.link.Reachable}, and then {@link dev.jyew.compiler.link.ModuleWriter}.
 */
@NullMarked
package dev.jyew.compiler.link;

import org.jspecify.annotations.NullMarked;
