/** The programs and the large libraries that a build may call on: hooks, Sass, Tailwind and minifiers. */
@NullMarked
package dev.jyew.bundler.tools;

import org.jspecify.annotations.NullMarked;
