/** What the tasks of a project's .jyew/jyew.gradle run: a thin shell over the expander and the bundler. */
@NullMarked
package dev.jyew.gradle;

import org.jspecify.annotations.NullMarked;
