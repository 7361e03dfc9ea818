/**
 * The browser's network, storage, timers, dialogs and console.
 *
 * <p>What answers once, such as an {@link dev.jyew.services.Http} request, returns an {@link dev.jyew.Async}. What keeps
 * running, such as a {@link dev.jyew.services.WebSocket} or a timer, is a {@link dev.jyew.Subscription}, which an effect
 * should own. In a test, {@link dev.jyew.testing.Screen} stands in for all of them.
 */
@NullMarked
package dev.jyew.services;

import org.jspecify.annotations.NullMarked;
