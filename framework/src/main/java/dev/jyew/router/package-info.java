/**
 * Pages with addresses. Routes are the records of a sealed interface, each marked with {@link dev.jyew.router.At}. Start
 * with {@link dev.jyew.router.Router}.
 */
@NullMarked
package dev.jyew.router;

import org.jspecify.annotations.NullMarked;
