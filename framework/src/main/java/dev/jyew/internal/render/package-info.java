/**
 * Turns descriptions ({@code Html}) into nodes and keeps them up to date. Start reading at {@link
 * dev.jyew.internal.render.Slot}, then {@link dev.jyew.internal.render.Scheduler}. Not for apps.
 *
 * <p>This code ships as WebAssembly, so it keeps to {@code java.lang} and the plain collections. A rare feature is a
 * class of its own that nothing else names, so that TeaVM drops it from apps that do not use it.
 */
@NullMarked
package dev.jyew.internal.render;

import org.jspecify.annotations.NullMarked;
