/**
 * What a build calls on outside itself: hooks, esbuild, Sass and the minifiers. {@link dev.jyew.bundler.tools.Tools} loads the
 * large libraries, which it gets through the {@link dev.jyew.bundler.tools.Workspace}.
 */
@NullMarked
package dev.jyew.bundler.tools;

import org.jspecify.annotations.NullMarked;
