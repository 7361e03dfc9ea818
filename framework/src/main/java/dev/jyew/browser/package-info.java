/**
 * Formatting in the visitor's language ({@link dev.jyew.browser.Intl}), downloads, the clipboard, and settings from the
 * build ({@link dev.jyew.browser.Env}). In a test, {@link dev.jyew.testing.Screen} stands in for each.
 */
@NullMarked
package dev.jyew.browser;

import org.jspecify.annotations.NullMarked;
