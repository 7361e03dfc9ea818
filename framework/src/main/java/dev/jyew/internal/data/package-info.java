/**
 * Loading data, and embedding a server render's responses in its page for the browser to take. Start at {@link
 * dev.jyew.internal.data.Loader} and {@link dev.jyew.internal.data.Embedded}. Not for apps.
 */
@NullMarked
package dev.jyew.internal.data;

import org.jspecify.annotations.NullMarked;
