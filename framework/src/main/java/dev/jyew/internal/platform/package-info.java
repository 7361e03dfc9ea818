/** The one place that chooses between the browser and the JVM. Not for apps. */
@NullMarked
package dev.jyew.internal.platform;

import org.jspecify.annotations.NullMarked;
