/**
 * What a template's holes do to an element: attributes, properties, listeners, references and {@code bind:}. Start at {@link
 * dev.jyew.internal.binding.Binding}. Not for apps.
 */
@NullMarked
package dev.jyew.internal.binding;

import org.jspecify.annotations.NullMarked;
