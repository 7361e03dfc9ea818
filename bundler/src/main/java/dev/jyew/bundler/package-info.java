/**
 * Builds a site from Trunk.toml, index.html, assets and hooks. Start at {@link dev.jyew.bundler.Bundler}.
 *
 * <p>A build makes a {@code Draft} of the page and its assets, has {@code AppBuilder} compile the app, and has
 * {@code SiteAssembler} join the two. {@code BuildHooks} runs the project's hooks around all that.
 */
@NullMarked
package dev.jyew.bundler;

import org.jspecify.annotations.NullMarked;
