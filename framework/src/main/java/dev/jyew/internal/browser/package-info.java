/**
 * Implements the host for the browser, through the JavaScript functions that {@code host/index.js} exports. This is the
 * only code that cannot run on a JVM. Start at {@link dev.jyew.internal.browser.BrowserHost}. Not for apps.
 */
@NullMarked
package dev.jyew.internal.browser;

import org.jspecify.annotations.NullMarked;
