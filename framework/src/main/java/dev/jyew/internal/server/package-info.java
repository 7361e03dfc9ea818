/**
 * Renders components to text on the JVM. {@link dev.jyew.internal.server.Rendering} runs the passes, {@code HtmlWriter}
 * writes one, and {@code ServerHost} is what the components see of the world. Not for apps.
 */
@NullMarked
package dev.jyew.internal.server;

import org.jspecify.annotations.NullMarked;
