/** The Maven goals: a thin shell over the compiler and the bundler. */
@NullMarked
package dev.jyew.maven;

import org.jspecify.annotations.NullMarked;
