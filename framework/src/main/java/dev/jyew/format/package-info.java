/**
 * Turns objects into text and back, without reflection. A {@link dev.jyew.format.Codec} converts between an object and
 * a {@link dev.jyew.format.Value}; a {@link dev.jyew.format.Format}, such as {@link dev.jyew.format.Json}, between a
 * value and text.
 */
@NullMarked
package dev.jyew.format;

import org.jspecify.annotations.NullMarked;
