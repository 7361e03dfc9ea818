/**
 * The one place where jyew reaches into TeaVM's private parts, which only the live linker needs.
 * {@link dev.jyew.compiler.internals.Member} lists them, and {@link dev.jyew.compiler.internals.Internals} says what each is for.
 */
@NullMarked
package dev.jyew.compiler.internals;

import org.jspecify.annotations.NullMarked;
