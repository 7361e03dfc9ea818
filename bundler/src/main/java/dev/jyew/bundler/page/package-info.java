/**
 * Writes the page and what starts its app. Start at {@link dev.jyew.bundler.page.SourcePage}, which replaces the
 * {@code data-trunk} elements of index.html and leaves the rest unchanged. {@link dev.jyew.bundler.page.AppLink} leads to the app's
 * files, and {@link dev.jyew.bundler.page.Prerenderer} renders pages ahead of time.
 */
@NullMarked
package dev.jyew.bundler.page;

import org.jspecify.annotations.NullMarked;
