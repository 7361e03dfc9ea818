/**
 * Renders components to HTML on a JVM, so that a visitor gets a finished page. Start with
 * {@link dev.jyew.server.Server}. In the browser, {@link dev.jyew.Jyew#hydrate} then starts the app in that HTML.
 */
@NullMarked
package dev.jyew.server;

import org.jspecify.annotations.NullMarked;
