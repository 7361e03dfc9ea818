/** Tests of components in plain JUnit, with no browser. Start at {@link dev.jyew.testing.Screen}. */
@NullMarked
package dev.jyew.testing;

import org.jspecify.annotations.NullMarked;
