/**
 * {@link dev.jyew.internal.platform.Platform} chooses between the browser and the JVM. The other classes do on the JVM what a
 * browser would do by itself. Not for apps.
 */
@NullMarked
package dev.jyew.internal.platform;

import org.jspecify.annotations.NullMarked;
