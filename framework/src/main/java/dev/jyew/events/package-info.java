/**
 * The events that listeners receive. They have the names and the meaning of the browser's own, and each extends
 * {@link dev.jyew.events.Event}. They exist on the JVM too, so that components can be tested there.
 */
@NullMarked
package dev.jyew.events;

import org.jspecify.annotations.NullMarked;
