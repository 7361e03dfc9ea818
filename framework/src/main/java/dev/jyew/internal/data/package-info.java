/** Loading data, and embedding a server render's responses in its page for the browser to take. Not for apps. */
@NullMarked
package dev.jyew.internal.data;

import org.jspecify.annotations.NullMarked;
