/** index.html: finding its {@code data-trunk} elements, and writing it again with all else as it was. */
@NullMarked
package dev.jyew.bundler.page;

import org.jspecify.annotations.NullMarked;
