/**
 * The browser, reached through the functions in {@code host.js}. This is the only code that cannot run on a JVM. Not
 * for apps.
 */
@NullMarked
package dev.jyew.internal.browser;

import org.jspecify.annotations.NullMarked;
