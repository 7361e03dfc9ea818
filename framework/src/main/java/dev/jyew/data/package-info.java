/**
 * Calls to a backend through a Java interface, and a cache of their answers. Start at {@link dev.jyew.data.Remote} and
 * {@link dev.jyew.data.Queries}.
 */
@NullMarked
package dev.jyew.data;

import org.jspecify.annotations.NullMarked;
