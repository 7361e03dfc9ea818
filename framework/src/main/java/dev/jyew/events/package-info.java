/** The events that listeners receive. They exist on the JVM too, so components can be tested there. */
@NullMarked
package dev.jyew.events;

import org.jspecify.annotations.NullMarked;
