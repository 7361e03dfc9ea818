/**
 * Components, hooks and markup. Start at {@link dev.jyew.Jyew} and {@link dev.jyew.Component}.
 *
 * <p>Everything here runs both in the browser and on a JVM.
 */
@NullMarked
package dev.jyew;

import org.jspecify.annotations.NullMarked;
