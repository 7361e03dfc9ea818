/**
 * The Maven goals: a thin shell over the expander and the bundler. Start at {@code JyewMojo}. {@code MavenModule}
 * describes the project to those two, and {@code SourceSwap} has Maven compile the expanded sources.
 */
@NullMarked
package dev.jyew.maven;

import org.jspecify.annotations.NullMarked;
