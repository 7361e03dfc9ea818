/**
 * A component while it lives: its hooks, the signals that it reads, and the boundaries above it. The same code serves a page
 * and a server. Start at {@link dev.jyew.internal.component.ComponentInstance}. Not for apps.
 */
@NullMarked
package dev.jyew.internal.component;

import org.jspecify.annotations.NullMarked;
