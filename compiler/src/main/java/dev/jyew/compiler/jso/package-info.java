/**
 * Adapts JSO, TeaVM's bindings to JavaScript. Start at {@link dev.jyew.compiler.jso.JsBodies}, which lets a {@code @JSBody}
 * hold modern JavaScript that TeaVM's own parser gets wrong.
 */
@NullMarked
package dev.jyew.compiler.jso;

import org.jspecify.annotations.NullMarked;
