/**
 * The world outside the page's nodes: time, the network, storage, dialogs and the console. What keeps running is a
 * {@link dev.jyew.Subscription}; what answers once is an {@link dev.jyew.Async}. In a test, {@code
 * dev.jyew.testing.Screen} stands in for all of them.
 */
@NullMarked
package dev.jyew.services;

import org.jspecify.annotations.NullMarked;
