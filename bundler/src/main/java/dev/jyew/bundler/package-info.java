/** Trunk.toml, index.html, assets and hooks to a site. Start at {@link dev.jyew.bundler.Bundler}. */
@NullMarked
package dev.jyew.bundler;

import org.jspecify.annotations.NullMarked;
