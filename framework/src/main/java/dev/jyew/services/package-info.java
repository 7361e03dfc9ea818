/**
 * The world outside the page's nodes: time and the network. What keeps running is a {@link dev.jyew.Subscription}; what
 * answers once is an {@link dev.jyew.Async}. In a test, {@code dev.jyew.testing.Screen} stands in for both.
 */
@NullMarked
package dev.jyew.services;

import org.jspecify.annotations.NullMarked;
