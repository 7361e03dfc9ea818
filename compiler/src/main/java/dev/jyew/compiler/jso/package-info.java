/** Lets {@code @JSBody} hold modern JavaScript, which TeaVM's own parser refuses. */
@NullMarked
package dev.jyew.compiler.jso;

import org.jspecify.annotations.NullMarked;
