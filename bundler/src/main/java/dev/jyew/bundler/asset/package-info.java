/** The {@code data-trunk} elements of index.html: a file for each kind. Start at {@link dev.jyew.bundler.asset.Asset}. */
@NullMarked
package dev.jyew.bundler.asset;

import org.jspecify.annotations.NullMarked;
