/** Finds the {@code data-trunk} elements of index.html and replaces them, leaving the rest of the page unchanged. */
@NullMarked
package dev.jyew.bundler.page;

import org.jspecify.annotations.NullMarked;
