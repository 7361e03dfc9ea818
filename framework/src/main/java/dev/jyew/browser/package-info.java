/** What depends on the visitor's browser or on the build. Each part has a fake in {@code Screen}. */
@NullMarked
package dev.jyew.browser;

import org.jspecify.annotations.NullMarked;
