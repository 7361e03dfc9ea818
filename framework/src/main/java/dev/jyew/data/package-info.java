/**
 * Calling your backend. A {@link dev.jyew.data.Remote} turns calls of a Java interface into HTTP requests, and
 * {@link dev.jyew.data.Queries} keeps their answers in a cache that components share. A backend that is not Spring or
 * Jakarta REST answers through a {@link dev.jyew.data.Dispatcher}.
 */
@NullMarked
package dev.jyew.data;

import org.jspecify.annotations.NullMarked;
