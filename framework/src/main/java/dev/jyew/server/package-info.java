/**
 * Renders components to HTML on a plain JVM, for {@link dev.jyew.Jyew#hydrate} to adopt. Start with {@link
 * dev.jyew.server.Server}.
 */
@NullMarked
package dev.jyew.server;

import org.jspecify.annotations.NullMarked;
